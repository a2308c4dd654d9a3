import { realpath, stat } from "node:fs/promises";
import { isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { ParsedLink } from "../model.ts";
import type { LoadResult } from "./load.ts";

export interface Target {
  readonly location: string;
  /** The same for all spellings of one document. */
  readonly key: string;
}

/** Where a paging link leads, or the reason for not following it. */
export type Destination = Target | string;

/** A page of a remote feed can only be another URL of the same origin, so never a local file. */
export function remoteDestination({ href }: ParsedLink, page: LoadResult): Destination {
  if (!URL.canParse(href, page.location)) return "is not a URL";
  const url = new URL(href, page.location);
  const own = new URL(page.location);
  // A blob: URL has the origin of the URL inside it.
  if (url.origin !== own.origin || url.protocol !== own.protocol) return "leads to another origin";
  url.hash = "";
  return { location: url.href, key: url.href };
}

/** A page of a local feed can only be a file in or below `folder`. `base` is the page's URL, if the caller gave one. */
export async function localDestination(
  link: ParsedLink,
  page: LoadResult,
  folder: string,
  base?: string,
): Promise<Destination> {
  const path = pathOf(link, page, base);
  if (path === undefined || path.includes("\0")) return "cannot be mapped to a file";
  if (!isWithin(resolve(folder), path)) return "leads outside the feed's folder";
  const location = join(folder, relative(folder, path));
  const key = await realpath(path).catch(() => undefined);
  // Loading it will say what is wrong.
  if (key === undefined) return { location, key: path };
  if (!isWithin(await realpath(folder), key)) return "leads outside the feed's folder";
  return (await stat(key)).isFile() ? { location, key } : "does not lead to a plain file";
}

function pathOf(link: ParsedLink, { feed, location }: LoadResult, base: string | undefined): string | undefined {
  const file = pathToFileURL(location);
  const urlOf = (it: ParsedLink): URL =>
    [feed.base, it.base, it.href].reduce<URL>(
      (outer, inner) => (inner === undefined ? outer : new URL(inner, outer)),
      file,
    );
  try {
    const selfLink = feed.links.find(({ rel }) => rel === "self");
    const target = urlOf(link);
    const self = selfLink ? urlOf(selfLink) : new URL(base ?? file);
    // A query names something that a server works out, not a file.
    if (target.search !== "") return undefined;
    // A path from the root was resolved against the file, but means the root of the site.
    const isFromRoot = /^\/(?!\/)/.test(link.href);
    if (isFromRoot || (target.protocol === self.protocol && target.host === self.host)) {
      const steps = posix.relative(new URL(".", self).pathname, target.pathname);
      return fileURLToPath(new URL(`./${steps}`, file));
    }
    return target.protocol === "file:" ? fileURLToPath(target) : undefined;
  } catch (error) {
    // A malformed URL, or one that no path can stand for.
    if (error instanceof TypeError || error instanceof URIError) return undefined;
    throw error;
  }
}

function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== ".." && !isAbsolute(steps);
}
