/** The part of a file's status that shows a change. */
interface FileFacts {
  readonly size: number;
  readonly mtimeMs: number;
  readonly ctimeMs: number;
  readonly ino: number;
}

/**
 * A file's size, times and inode. While they stay the same, the file need not be read again. No program can set
 * `ctime`, so an edit that keeps the size and restores the modification time still shows.
 */
export function signatureOf({ size, mtimeMs, ctimeMs, ino }: FileFacts): string {
  return `${size} ${inTwoParts(mtimeMs)} ${inTwoParts(ctimeMs)} ${ino}`;
}

/** V8 turns small integers into text several times faster than large ones. */
function inTwoParts(milliseconds: number): string {
  return `${Math.trunc(milliseconds / 1e9)}.${Math.trunc(milliseconds % 1e9)}`;
}

/**
 * The signature, or null if it cannot be trusted yet. A file that changed a moment ago could change again within the
 * same tick of the disk's clock, and keep its signature. Times in whole seconds mean a disk whose tick may be two.
 */
export function trustedSignatureOf(facts: FileFacts | null, now: number): string | null {
  if (!facts) return null;
  const tick = facts.ctimeMs % 1000 === 0 ? 2000 : 50;
  return Math.abs(now - facts.ctimeMs) > tick ? signatureOf(facts) : null;
}
