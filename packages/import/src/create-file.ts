import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** Writes a new file, with the folders above it. Returns false, having changed nothing, if the name is taken. */
export function createFile(path: string, content: string | Uint8Array): boolean {
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(path, content, { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}
