import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "./signature.ts";

/**
 * One file of what earlier builds learnt. Its first line is a digest of the rest and of `scope`, which names all that
 * the contents rest on, so a damaged or outdated file reads as an empty one. No failure here ever stops a build.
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

  read(): Map<string, Value> {
    try {
      const bytes = readFileSync(join(this.#folder, this.#name));
      const end = bytes.indexOf("\n");
      const body = bytes.subarray(end + 1);
      return new Map(bytes.toString("latin1", 0, end) === this.#seal(body) ? JSON.parse(body.toString()) : []);
    } catch {
      return new Map();
    }
  }

  /** By rename, so that a build running beside this one reads all of one version. */
  write(entries: ReadonlyMap<string, Value>): void {
    const temporary = join(this.#folder, `${randomUUID()}.tmp`);
    try {
      if (mkdirSync(this.#folder, { recursive: true })) writeFileSync(join(this.#folder, ".gitignore"), "*\n");
      try {
        const body = Buffer.from(JSON.stringify([...entries]));
        writeFileSync(temporary, Buffer.concat([Buffer.from(`${this.#seal(body)}\n`), body]));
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
