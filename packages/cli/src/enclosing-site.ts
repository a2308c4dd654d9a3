import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** The folder of the site that `start` lies inside. Null if `start` is a site's own folder, or in none. */
export function enclosingSite(start: string): string | null {
  if (existsSync(join(start, "posts"))) return null;
  for (let folder = start; dirname(folder) !== folder; folder = dirname(folder)) {
    const [parent, name] = [dirname(folder), basename(folder)];
    const isPart = /^(?:pages|templates|static|pub)$/.test(name) && existsSync(join(parent, "posts"));
    if (/^_?posts$/.test(name) || isPart || existsSync(join(parent, "posts", "META.yaml"))) return parent;
  }
  return null;
}
