import { hash } from "node:crypto";
import { type Stats, statSync } from "node:fs";

/** Stands for a file's contents. No program can set `ctime`, so an edit that hides its size and time still shows. */
export function signatureOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${Math.trunc(mtimeMs)} ${Math.trunc(ctimeMs)} ${ino}`;
}

/** Null for a file that changed so lately that a second change could fall in the same tick of the disk's clock. */
export function settledSignatureOf(stats: Stats | null, now: number): string | null {
  if (!stats) return null;
  const tick = stats.ctimeMs % 1000 === 0 ? 2000 : 50;
  return Math.abs(now - stats.ctimeMs) > tick ? signatureOf(stats) : null;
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
  return hash("sha1", content, "base64url");
}
