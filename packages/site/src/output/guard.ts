import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { displayPath, isWithin, type Report } from "@mismiy/core";
import type { Folders } from "../options.ts";
import { statOrNull } from "../signature.ts";

/** Where a path leads once links are followed, even if its last parts do not exist yet. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path === dirname(path) ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

/** Refuses an output folder that would mix with the inputs. `holders` may contain it, but it may contain nothing. */
export function guardOutputFolder(
  { root, out }: Folders,
  inputs: readonly string[],
  holders: readonly string[],
  report: Report,
): void {
  const [realRoot, realOut] = [realPathOf(root), realPathOf(out)];
  const refuse = (cause: string): void =>
    report.error(
      { file: displayPath(root, out), line: null },
      cause,
      "Name a folder of its own, like pub, with --out-dir.",
    );
  const named = (path: string): string => (path === realRoot ? "the site's folder" : displayPath(realRoot, path));

  const real = inputs.map(realPathOf);
  const held = [realRoot, ...real, ...holders.map(realPathOf)].find((path) => isWithin(realOut, path));
  const holder = real.find((path) => path !== realRoot && isWithin(path, realOut));
  if (held) refuse(`The output folder ${held === realOut ? "is" : "holds"} ${named(held)}, which a build reads.`);
  else if (holder) refuse(`The output folder is inside ${named(holder)}, which a build reads.`);
  else if (statOrNull(out)?.isDirectory() === false) refuse("The output folder is a file.");
}
