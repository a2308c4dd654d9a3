// A pack is one file that holds many of the store's values, since a file for each would double the files that a build
// creates. It is never changed once written. It has the length of a table, the table as JSON, and then the values.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { crc32 } from "node:zlib";

const LENGTH_BYTES = 4;

/** It has a list for each field, which is far quicker to parse than a list for each value. */
interface Table {
  readonly keys: readonly string[];
  readonly lengths: readonly number[];
  readonly checksums: readonly number[];
}

/** Where a value is. */
export interface Slot {
  readonly key: string;
  readonly packPath: string;
  readonly offset: number;
  readonly length: number;
  readonly checksum: number;
}

export function encodePack(values: ReadonlyMap<string, Uint8Array>): Uint8Array[] {
  const parts = [...values.values()];
  const table: Table = {
    keys: [...values.keys()],
    lengths: parts.map((part) => part.length),
    checksums: parts.map((part) => crc32(part)),
  };
  const json = Buffer.from(JSON.stringify(table));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(json.length);
  return [length, json, ...parts];
}

/** A pack that cannot be read has no slots. */
export function readSlots(packPath: string): Slot[] {
  try {
    const tableLength = readAt(packPath, 0, LENGTH_BYTES).readUInt32LE();
    const { keys, lengths, checksums }: Table = JSON.parse(readAt(packPath, LENGTH_BYTES, tableLength).toString());
    let offset = LENGTH_BYTES + tableLength;
    return keys.map((key, at) => {
      const slot = { key, packPath, offset, length: lengths[at] ?? 0, checksum: checksums[at] ?? 0 };
      offset += slot.length;
      return slot;
    });
  } catch {
    return [];
  }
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
