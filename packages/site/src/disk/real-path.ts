import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Where a path leads once links are followed, even if its last parts do not exist yet. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path === dirname(path) ? path : join(realPathOf(dirname(path)), basename(path));
  }
}
