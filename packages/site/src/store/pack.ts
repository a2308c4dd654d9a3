// A pack is one file that holds many of the store's values, since a file for each would double the files that a build
// creates. It is never changed once written. It has the length of a table, the table as JSON, and then the values.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { crc32 } from "node:zlib";

const LENGTH_BYTES = 4;

type Table = [key: string, length: number, checksum: number][];

/** Where a value is. */
export interface Slot {
  readonly packPath: string;
  readonly offset: number;
  readonly length: number;
  readonly checksum: number;
}

export function encodePack(values: ReadonlyMap<string, Uint8Array>): Uint8Array[] {
  const table: Table = Array.from(values, ([key, value]) => [key, value.length, crc32(value)]);
  const json = Buffer.from(JSON.stringify(table));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(json.length);
  return [length, json, ...values.values()];
}

/** The slots of a pack, by key. A pack that cannot be read has none. */
export function readSlots(packPath: string): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  try {
    const tableLength = readAt(packPath, 0, LENGTH_BYTES).readUInt32LE();
    const table: Table = JSON.parse(readAt(packPath, LENGTH_BYTES, tableLength).toString());
    let offset = LENGTH_BYTES + tableLength;
    for (const [key, length, checksum] of table) {
      slots.set(key, { packPath, offset, length, checksum });
      offset += length;
    }
  } catch {
    slots.clear();
  }
  return slots;
}

/** Null if the pack has gone, or the value is damaged. */
export function readValue({ packPath, offset, length, checksum }: Slot): Buffer | null {
  try {
    const value = readAt(packPath, offset, length);
    return crc32(value) === checksum ? value : null;
  } catch {
    return null;
  }
}

function readAt(path: string, offset: number, length: number): Buffer {
  const descriptor = descriptorOf(path);
  // A damaged length must not make us allocate gigabytes.
  if (length > 2 ** 20 && offset + length > fstatSync(descriptor).size) throw new RangeError("The pack is cut short");
  const buffer = Buffer.allocUnsafe(length);
  if (readSync(descriptor, buffer, 0, length, offset) !== length) throw new RangeError("The pack is cut short");
  return buffer;
}

let lastOpened: { path: string; descriptor: number } | null = null;

/** Opening a pack costs more than reading a value from it, so it stays open until the event loop's next turn. */
function descriptorOf(path: string): number {
  if (lastOpened?.path === path) return lastOpened.descriptor;
  closeLastOpened();
  lastOpened = { path, descriptor: openSync(path, "r") };
  setImmediate(closeLastOpened);
  return lastOpened.descriptor;
}

function closeLastOpened(): void {
  if (lastOpened) closeSync(lastOpened.descriptor);
  lastOpened = null;
}
