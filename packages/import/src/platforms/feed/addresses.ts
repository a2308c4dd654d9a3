import { toBaseUrl } from "@mismiy/core";
import type { ParsedEntry, ParsedFeed } from "@mismiy/feeds";
import type { OldPath } from "../../old-blog.ts";
import { oldPathOf } from "../../old-paths.ts";

export interface SiteAddress {
  readonly url: string | undefined;
  /** The address that the user gave and the one in the feed, since links may start with either. */
  readonly urls: readonly string[];
  /** Null for a link with a query, and for one to another site, such as a link blog's entries have. */
  pathOf(link: string | undefined): OldPath | null;
}

export function pageAddress({ links }: ParsedFeed | ParsedEntry): string | undefined {
  return links.find(({ rel, type = "text/html" }) => rel === "alternate" && type.includes("html"))?.href;
}

/** `given` is the address that the user named. */
export function siteAddressOf(feed: ParsedFeed, given: string | undefined): SiteAddress {
  const urls = [...new Set([given, ownUrlOf(feed)].filter((url) => url !== undefined))];
  const bases = urls.length > 0 ? urls : [undefined];
  return {
    url: urls[0],
    urls,
    pathOf: (link) => bases.map((base) => oldPathOf(link, base)).find((path) => path !== null) ?? null,
  };
}

/** Some feeds link to the page that lists the posts, such as /blog/, although the posts lie outside it. */
function ownUrlOf(feed: ParsedFeed): string | undefined {
  const linked = toBaseUrl(pageAddress(feed) ?? "");
  if (linked === null) return undefined;
  const root = new URL("/", linked).href;
  const countUnder = (url: string): number =>
    feed.entries.filter((entry) => oldPathOf(pageAddress(entry), url) !== null).length;
  return linked === root || countUnder(linked) * 2 >= countUnder(root) ? linked : root;
}
