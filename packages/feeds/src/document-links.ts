import type { Feed, Link } from "@mismiy/atom";
import type { FeedFormat, ParsedFeed } from "./model.ts";

// A feed's link to itself, and its links to its other pages (RFC 5005), hold for one format only.

export const PAGING = /^(?:first|last|next|previous|prev|current|prev-archive|next-archive)$/;

const MEDIA_TYPES: Readonly<Record<FeedFormat, string>> = {
  atom: "application/atom+xml",
  "atom-0.3": "application/atom+xml",
  rss: "application/rss+xml",
  rdf: "application/rdf+xml",
  json: "application/feed+json",
  gemfeed: "text/gemini",
};

// This is kept beside the links, because a source's `type` is often missing or wrong, and the model keeps it as written.
const sourceFormats = new WeakMap<Link, FeedFormat>();

export function noteSourceFormat({ links }: ParsedFeed, format: FeedFormat): void {
  for (const link of links) sourceFormats.set(link, format);
}

/** The feed as a document of `format`: a `self` link to another format becomes `via`, and such paging links go. */
export function withLinksFor(feed: Feed, format: FeedFormat): Feed {
  // The writer reports a feed that is not of the right shape.
  if (!Array.isArray(feed?.links)) return feed;
  const links = feed.links.flatMap((link: Link) => {
    if (link?.rel !== "self" && !PAGING.test(link?.rel ?? "")) return [link];
    const source = sourceFormats.get(link);
    const type = source ? MEDIA_TYPES[source] : Object.values(MEDIA_TYPES).find((each) => each === link.type);
    if (type === undefined || type === MEDIA_TYPES[format]) return [link];
    return link.rel === "self" ? [{ ...link, rel: "via", type }] : [];
  });
  return { ...feed, links };
}
