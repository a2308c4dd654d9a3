import { closeSync, fstatSync, openSync, readSync } from "node:fs";

const CHUNK = 2 ** 20;

/** Compares two files a piece at a time, as a video can be larger than memory. False if either cannot be read. */
export function haveSameBytes(pathA: string, pathB: string): boolean {
  const open: number[] = [];
  try {
    for (const path of [pathA, pathB]) open.push(openSync(path, "r"));
    const [a = 0, b = 0] = open;
    const { size } = fstatSync(a);
    if (size !== fstatSync(b).size) return false;
    const [left, right] = [Buffer.alloc(Math.min(size, CHUNK)), Buffer.alloc(Math.min(size, CHUNK))];
    for (let at = 0; at < size; at += CHUNK) {
      if (readSync(a, left) !== readSync(b, right) || !left.equals(right)) return false;
    }
    return true;
  } catch {
    return false;
  } finally {
    for (const descriptor of open) closeSync(descriptor);
  }
}
