import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeCacheFile } from "./cache-folder.ts";
import { digestOf } from "./key.ts";

/**
 * A JSON file in the cache that says what an earlier build found in a set of files. Its first line is a digest of the
 * rest and of `key`, so a file that is damaged, or was written under another key, reads as a missing one.
 */
export class IndexFile<Value> {
  readonly #cacheFolder: string;
  readonly #name: string;
  readonly #key: string;

  constructor(cacheFolder: string, name: string, key: string) {
    this.#cacheFolder = cacheFolder;
    this.#name = name;
    this.#key = key;
  }

  read(): Value | null {
    try {
      const bytes = readFileSync(join(this.#cacheFolder, this.#name));
      const end = bytes.indexOf("\n");
      const json = bytes.subarray(end + 1);
      return bytes.toString("latin1", 0, end) === this.#checksum(json) ? JSON.parse(json.toString("latin1")) : null;
    } catch {
      return null;
    }
  }

  write(value: Value): void {
    // ASCII turns back into text several times faster than UTF-8 does.
    const json = Buffer.from(JSON.stringify(value).replace(/[^\0-~]/g, escaped), "latin1");
    writeCacheFile(this.#cacheFolder, this.#name, [Buffer.from(`${this.#checksum(json)}\n`), json]);
  }

  #checksum(json: Uint8Array): string {
    return digestOf(this.#key + digestOf(json));
  }
}

function escaped(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
