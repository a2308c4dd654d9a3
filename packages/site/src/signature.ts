import { hash } from "node:crypto";
import { type Stats, statSync } from "node:fs";

export type FileFacts = Pick<Stats, "size" | "mtimeMs" | "ctimeMs" | "ino">;

/** Stands for a file's contents. No program can set `ctime`, so an edit that hides its size and time still shows. */
export function signatureOf({ size, mtimeMs, ctimeMs, ino }: FileFacts): string {
  return `${size} ${compact(mtimeMs)} ${compact(ctimeMs)} ${ino}`;
}

/** Small integers are several times quicker to turn into text than large ones. */
function compact(milliseconds: number): string {
  return `${Math.trunc(milliseconds / 1e9)}.${Math.trunc(milliseconds % 1e9)}`;
}

/** Null for a file that changed so lately that a second change could fall in the same tick of the disk's clock. */
export function settledSignatureOf(facts: FileFacts | null, now: number): string | null {
  if (!facts) return null;
  const tick = facts.ctimeMs % 1000 === 0 ? 2000 : 50;
  return Math.abs(now - facts.ctimeMs) > tick ? signatureOf(facts) : null;
}

/** Null if the file cannot be reached; reading it will say why. */
export function statOrNull(path: string): Stats | null {
  try {
    return statSync(path);
  } catch {
    return null;
  }
}

export function digestOf(content: string | Uint8Array): string {
  return hash("sha1", content, "base64url").slice(0, 16);
}
