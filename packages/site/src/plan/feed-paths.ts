import { hrefOf, type SitePath, type TagSet } from "@mismiy/core";
import type { Address } from "@mismiy/core/internal";

export const FEED_PATH = "feed.atom" as SitePath;
export const FEED_TYPE = "application/atom+xml";
export const RSS_TYPE = "application/rss+xml";

/** The address of a feed whose link the writer chose. */
export function feedAddress(link: string): Address {
  // A host answers a folder's address only with its index.html. Feed readers go by the contents, not the type.
  const path = (link.endsWith("/") ? `${link}index.html` : link) as SitePath;
  return { path, href: hrefOf(link as SitePath) };
}

export function tagFeedPath({ name }: TagSet): SitePath {
  return `${name}.atom` as SitePath;
}
