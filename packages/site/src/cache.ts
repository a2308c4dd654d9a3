import { randomUUID } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "./signature.ts";

/**
 * One file of what earlier builds learnt. Its first line is a digest of the rest and of `scope`, which names all that
 * the contents rest on, so a damaged or outdated file reads as a missing one. No failure here ever stops a build.
 */
export class CacheFile<Value> {
  readonly #folder: string;
  readonly #name: string;
  readonly #scope: string;

  constructor(folder: string, name: string, scope: string) {
    this.#folder = folder;
    this.#name = name;
    this.#scope = scope;
  }

  read(): Value | null {
    try {
      const bytes = readFileSync(join(this.#folder, this.#name));
      const end = bytes.indexOf("\n");
      const body = bytes.subarray(end + 1);
      return bytes.toString("latin1", 0, end) === this.#seal(body) ? JSON.parse(body.toString("latin1")) : null;
    } catch {
      return null;
    }
  }

  /** By rename, so that a build running beside this one reads all of one version. */
  write(value: Value): void {
    const temporary = join(this.#folder, `${randomUUID()}.tmp`);
    try {
      if (mkdirSync(this.#folder, { recursive: true })) writeFileSync(join(this.#folder, ".gitignore"), "*\n");
      try {
        // ASCII turns back into text several times faster than UTF-8 does.
        const body = Buffer.from(JSON.stringify(value).replace(/[^\0-~]/g, escaped), "latin1");
        writeFileSync(temporary, `${this.#seal(body)}\n`);
        appendFileSync(temporary, body);
        renameSync(temporary, join(this.#folder, this.#name));
      } finally {
        rmSync(temporary, { force: true });
      }
    } catch {
      // The next build is only slower.
    }
  }

  #seal(body: Uint8Array): string {
    return digestOf(this.#scope + digestOf(body));
  }
}

function escaped(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
