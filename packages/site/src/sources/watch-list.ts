import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isLitter } from "@mismiy/core";

/** The folders whose changes matter, each with a test for the names in it that do. Subfolders are listed too. */
export type WatchList = ReadonlyMap<string, (name: string) => boolean>;

/** Any change in a `visited` folder counts. A path in `mayAppear` is watched from the nearest folder that exists. */
export function watchListFor(
  visited: ReadonlySet<string>,
  mayAppear: readonly string[],
  exclude: ReadonlySet<string>,
): WatchList {
  const list = new Map<string, (name: string) => boolean>();
  for (let path of mayAppear) {
    while (!existsSync(dirname(path))) path = dirname(path);
    const [own, earlier] = [basename(path), list.get(dirname(path))];
    list.set(dirname(path), (name) => name === own || (earlier?.(name) ?? false));
  }
  for (const folder of visited) list.set(folder, (name) => !isLitter(name) && !exclude.has(join(folder, name)));
  return list;
}
