import type { SitePath, TagSet } from "@mismiy/core";

export const FEED_PATH = "feed.atom" as SitePath;
export const FEED_TYPE = "application/atom+xml";

export function tagFeedPath({ name }: TagSet): SitePath {
  return `${name}.atom` as SitePath;
}
