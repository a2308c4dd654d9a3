import { randomUUID } from "node:crypto";
import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync, writevSync } from "node:fs";
import { dirname, join } from "node:path";

/**
 * Writes a file of the cache by rename, so that a build running beside this one never reads part of it. Returns false
 * if that fails, which must not stop a build: the next one is only slower.
 */
export function writeCacheFile(cacheFolder: string, name: string, parts: readonly Uint8Array[]): boolean {
  const path = join(cacheFolder, name);
  const temporary = `${path}.${randomUUID()}.tmp`;
  try {
    if (mkdirSync(cacheFolder, { recursive: true })) writeFileSync(join(cacheFolder, ".gitignore"), "*\n");
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeAll(temporary, parts);
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
    return true;
  } catch {
    return false;
  }
}

function writeAll(path: string, parts: readonly Uint8Array[]): void {
  const descriptor = openSync(path, "w");
  try {
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    if (writevSync(descriptor, parts) !== length) throw new Error("The disk is full");
  } finally {
    closeSync(descriptor);
  }
}
