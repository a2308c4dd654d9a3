import { percentDecode } from "@mismiy/core";
import type { FeedPost } from "../plan/entries.ts";
import { type PublishedEntry, publishedEntryOf } from "./entries.ts";

/** An entry, with every path in the site at which it has been. */
interface Candidate extends PublishedEntry {
  readonly paths: readonly string[];
}

/** The values by which two entries can be recognised as one post, most reliable first. */
const MATCH_BY: readonly ((entry: Candidate) => unknown[][])[] = [
  ({ title, published, opening }) => [[title, published, opening]],
  ({ paths }) => paths.map((path) => [path.replace(/(?:\/index\.html|\/)$/, "")]),
  ({ title, published }) => [[title, published]],
  ({ title, opening }) => [[title, opening]],
  ({ published, opening }) => [[published, opening]],
];

/** Finds the old entry that each post is, if any: they share an address, or two of title, date and first words. */
export function matchEntries(
  posts: readonly FeedPost[],
  oldEntries: readonly PublishedEntry[],
  siteUrl: string | null,
): Map<FeedPost, PublishedEntry> {
  const candidate = (entry: PublishedEntry, aliases: readonly string[]): Candidate => ({
    ...entry,
    paths: entry.link === null ? aliases : [pathInSite(entry.link, siteUrl), ...aliases],
  });
  const olds = oldEntries.map((entry) => candidate(entry, []));
  const news = new Map(
    posts.map((post) => [
      post,
      candidate(
        publishedEntryOf(post),
        post.aliases.map(({ path }) => path),
      ),
    ]),
  );

  const matches = new Map<FeedPost, PublishedEntry>();
  const matchedIds = new Set<string>();
  for (const valuesOf of MATCH_BY) {
    const keysOf = (entry: Candidate): string[] =>
      valuesOf(entry)
        .filter((values) => !values.includes(null))
        .map((values) => JSON.stringify(values));
    const oldByKey = new Map(olds.flatMap((old) => keysOf(old).map((key) => [key, old] as const)));
    for (const [post, entry] of news) {
      if (matches.has(post)) continue;
      const old = keysOf(entry)
        .map((key) => oldByKey.get(key))
        .find((found) => found && !matchedIds.has(found.id));
      if (!old) continue;
      matches.set(post, old);
      matchedIds.add(old.id);
    }
  }
  return matches;
}

/** The scheme is ignored, because a site that moves to https keeps its addresses. */
function pathInSite(link: string, siteUrl: string | null): string {
  const withoutScheme = (url: string): string => url.replace(/^https?:/, "");
  const inSite = withoutScheme(link).replace(withoutScheme(siteUrl ?? ""), "");
  return percentDecode(inSite).replace(/^\//, "").normalize();
}
