import { displayPath, isWithin, type Report } from "@mismiy/core";
import { realPathOf } from "../disk/real-path.ts";
import { statOrNull } from "../disk/stat.ts";
import type { Folders } from "../options.ts";

/**
 * Refuses an output folder that would mix with what a build reads. It may neither hold nor lie in one of `inputs`. It
 * may lie in one of `holders`, such as a theme's own folder, but not hold it.
 */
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
