import { randomUUID } from "node:crypto";
import { mkdtempSync, readdirSync, rmSync, utimesSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { statOrNull } from "../disk/stat.ts";
import { writeCacheFile } from "./cache-folder.ts";
import { isMostlyWanted, type PackUse, packsToEvict } from "./eviction.ts";
import { encodePack, readSlots, readValue, type Slot } from "./pack.ts";

const STORE_FOLDER = "store";
const FLUSH_AT = 8 * 2 ** 20;
const MOST_IN_MEMORY = 64 * 2 ** 20;

/**
 * Keeps costly results, each under the key of its inputs. A value is never stale, since other inputs have another key,
 * but it may go missing at any time, so every caller must be able to make it again.
 */
export class Store {
  readonly #cacheFolder: string | null;
  readonly #unsaved = new Map<string, Uint8Array>();
  /** The slots of each pack, by the pack's path, and of all packs together. Read on first use. */
  readonly #packs = new Map<string, readonly Slot[]>();
  #bytesSinceFlush = 0;
  #temporaryFolder: string | null = null;
  #slots: Map<string, Slot> | undefined;

  /** With no folder, no value outlasts the process. */
  constructor(cacheFolder: string | null) {
    this.#cacheFolder = cacheFolder;
  }

  has(key: string): boolean {
    return this.#unsaved.has(key) || this.#savedSlots().has(key);
  }

  get(key: string): Uint8Array | null {
    const unsaved = this.#unsaved.get(key);
    if (unsaved) return unsaved;
    const slot = this.#savedSlots().get(key);
    const value = slot ? readValue(slot) : null;
    if (slot && !value) this.#savedSlots().delete(key);
    return value;
  }

  put(key: string, value: Uint8Array): void {
    if (this.has(key)) return;
    this.#unsaved.set(key, value);
    this.#bytesSinceFlush += value.length;
  }

  /** For a long run of large values: writes them out from time to time, so that memory stays low and a kill loses little. */
  flushIfLarge(): void {
    if (this.#bytesSinceFlush < (this.#cacheFolder === null ? MOST_IN_MEMORY : FLUSH_AT)) return;
    if (this.#cacheFolder === null) this.#temporaryFolder ??= mkdtempSync(join(tmpdir(), "mismiy-store-"));
    this.#flush(this.#cacheFolder ?? this.#temporaryFolder ?? "");
  }

  /** Frees the memory of values that are not on disk and no longer wanted. */
  release(wanted: ReadonlySet<string>): void {
    for (const key of this.#unsaved.keys()) if (!wanted.has(key)) this.#unsaved.delete(key);
  }

  /** Writes the new values to disk, and deletes those that no build has wanted lately. */
  save(wanted: ReadonlySet<string>): void {
    this.release(wanted);
    if (this.#cacheFolder === null) {
      this.#removeTemporaryFolder();
      return;
    }
    const now = Date.now();
    const packs = this.#measurePacks(wanted);
    const evicted = packsToEvict(packs, now);
    for (const { path } of evicted) {
      for (const slot of this.#packs.get(path) ?? []) {
        const { key } = slot;
        if (this.#savedSlots().get(key) !== slot) continue;
        const value = wanted.has(key) ? readValue(slot) : null;
        if (value) this.#unsaved.set(key, value);
        this.#savedSlots().delete(key);
      }
    }

    this.#flush(this.#cacheFolder);
    for (const { path } of evicted) {
      this.#packs.delete(path);
      ignoringFailure(() => rmSync(path));
    }
    for (const { path } of packs.filter(isMostlyWanted))
      ignoringFailure(() => utimesSync(path, now / 1000, now / 1000));
  }

  #flush(folder: string): void {
    this.#bytesSinceFlush = 0;
    const name = join(STORE_FOLDER, `${Date.now()}-${randomUUID()}`);
    if (this.#unsaved.size === 0 || !writeCacheFile(folder, name, encodePack(this.#unsaved))) return;
    this.#addPack(join(folder, name), this.#savedSlots());
    this.#unsaved.clear();
  }

  #removeTemporaryFolder(): void {
    if (this.#temporaryFolder === null) return;
    rmSync(this.#temporaryFolder, { recursive: true, force: true });
    this.#temporaryFolder = null;
    this.#packs.clear();
    this.#savedSlots().clear();
  }

  #measurePacks(wanted: ReadonlySet<string>): (PackUse & { path: string })[] {
    const current = this.#savedSlots();
    return Array.from(this.#packs, ([path, slots]) => {
      let wantedBytes = 0;
      for (const slot of slots) if (wanted.has(slot.key) && current.get(slot.key) === slot) wantedBytes += slot.length;
      const stats = statOrNull(path);
      return { path, wantedBytes, bytes: stats?.size ?? 0, lastWanted: stats?.mtimeMs ?? 0 };
    });
  }

  #savedSlots(): Map<string, Slot> {
    if (this.#slots) return this.#slots;
    const slots = new Map<string, Slot>();
    // A value is in two packs when one copy was found damaged, so the newer pack must be read last.
    for (const path of this.#packPathsOldestFirst()) this.#addPack(path, slots);
    this.#slots = slots;
    return slots;
  }

  #packPathsOldestFirst(): string[] {
    if (this.#cacheFolder === null) return [];
    const folder = join(this.#cacheFolder, STORE_FOLDER);
    const names = ignoringFailure(() => readdirSync(folder)) ?? [];
    return names.sort().map((name) => join(folder, name));
  }

  #addPack(path: string, all: Map<string, Slot>): void {
    const slots = readSlots(path);
    this.#packs.set(path, slots);
    for (const slot of slots) all.set(slot.key, slot);
  }
}

/** A cache that cannot be read or changed makes a build slower, and must not stop it. */
function ignoringFailure<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
