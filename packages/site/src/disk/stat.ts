import { realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Null if the file cannot be reached. Whatever reads it next will say why. */
export function statOrNull(path: string): Stats | null {
  try {
    return statSync(path, { throwIfNoEntry: false }) ?? null;
  } catch {
    return null;
  }
}

/** Where a path leads once links are followed, even if its last parts do not exist yet. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path === dirname(path) ? path : join(realPathOf(dirname(path)), basename(path));
  }
}
