import { aliasPath, percentDecode } from "@mismiy/core";
import { linkStyleOf, listAddress, tagSlug } from "@mismiy/core/internal";
import type { OldBlog, OldDocument, OldPath } from "../old-blog.ts";
import { writtenFromRoot } from "../old-paths.ts";
import { type ExtraPages, successorOf } from "./extra-pages.ts";
import type { PathClaims } from "./path-claims.ts";
import { isPublishable } from "./publishable.ts";

// META.yaml has a limit of 1 MiB.
const MOST_REDIRECTS = 5000;

/** Claims the pages and feeds that the new site will make for its lists, so that nothing else is put there. */
export function claimLists(
  blog: OldBlog,
  published: readonly OldDocument[],
  pattern: string | undefined,
  claims: PathClaims,
): void {
  const style = pattern === undefined ? undefined : linkStyleOf(pattern);
  const sizes = new Map([["index", published.filter(({ kind }) => kind === "post").length]]);
  for (const { tags } of published) {
    for (const name of new Set(tags.map(listNameOf))) sizes.set(name, (sizes.get(name) ?? 0) + 1);
  }
  for (const [name, size] of sizes) {
    const count = Math.max(1, Math.ceil(size / (blog.settings.pageSize ?? Infinity)));
    for (let number = 1; number <= count; number++) claims.claim(listAddress(name, style, number).path);
    claims.claim(name === "index" ? "feed.atom" : `${name}.atom`);
  }
}

/** A redirect from each old list page to its tag's new page, the archive, the search page or the home page. One whose path is taken needs none. */
export function redirectsOf(
  blog: OldBlog,
  published: readonly OldDocument[],
  pattern: string | undefined,
  extraPages: ExtraPages,
  claims: PathClaims,
): [from: string, to: string][] {
  const { lists, settings } = blog;
  const [url, style] = [settings.url ?? null, pattern === undefined ? undefined : linkStyleOf(pattern)];
  const names = new Set(published.flatMap(({ tags }) => tags.map(listNameOf)));
  const shortestFirst = lists.toSorted((a, b) => a.path.length - b.path.length).slice(0, MOST_REDIRECTS);
  const redirects = shortestFirst.flatMap(({ path, tag }): [string, string][] => {
    const successor = successorOf(path);
    const extraName = successor && extraPages[successor.key] ? successor.name : undefined;
    const name = tag === undefined ? extraName : [listNameOf(tag)].find((it) => names.has(it));
    const from = claimRedirect(path, url, claims);
    const to = name === undefined ? "/" : `/${percentDecode(listAddress(name, style).href)}`;
    return from === null ? [] : [[from, writtenFromRoot(to, url)]];
  });
  return redirects.sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The old path as an alias or a redirect must have it. Null if the site has something there, or cannot have. */
export function claimRedirect(path: OldPath, siteUrl: string | null, claims: PathClaims): string | null {
  const written = writtenFromRoot(path, siteUrl);
  const file = isPublishable(path) ? aliasPath(written, siteUrl) : null;
  return file !== null && claims.claim(file) ? written : null;
}

function listNameOf(tag: string): string {
  return `tagged/${tagSlug(tag.trim())}`;
}
