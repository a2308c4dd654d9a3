import { posix } from "node:path";
import { type Problem, parseDate, percentDecode } from "@mismiy/core";
import { counted } from "@mismiy/core/internal/messages";
import { type LoadResult, type ParsedEntry, toText } from "@mismiy/feeds";
import { sourceIdOf } from "@mismiy/feeds/internal";
import { fileWarning } from "../feed-problems.ts";
import type { OldBlog, OldDocument, OldFeed } from "../old-blog.ts";
import { comparable, oldPathOf } from "../old-paths.ts";
import { pageAddress } from "../platforms/feed/addresses.ts";
import { FORMATS } from "../platforms/feed/index.ts";
import { type Example, inferRule } from "./rules.ts";

/**
 * Corrects what a reader worked out by what the published feed shows: the posts' ids and addresses, and the feed's own.
 * A feed holds only the newest posts, so the rule that their ids follow is applied to the rest. `name` is for messages.
 */
export function correctByFeed(blog: OldBlog, published: LoadResult, name: string): OldBlog {
  const { url } = blog.settings;
  const entries = matchEntries(blog.documents, published.feed.entries, url);
  const warnings: Problem[] = [];
  const warn = (cause: string, remedy: string): void => void warnings.push(fileWarning(name, cause, remedy));
  const unmatched = published.feed.entries.length - entries.size;
  if (unmatched > 0) {
    const remedy = "Check that it is the right feed, and that the old blog is up to date.";
    warn(`The old blog has no post for ${counted(unmatched, "entry", "entries")} of this feed.`, remedy);
  }

  const isPost = postTest(blog, [...entries.keys()]);
  const pathOf = addressRule(entries, url, isPost);
  const corrected = blog.documents.map((document) => {
    const entry = entries.get(document);
    const date = entry && parseDate(entry.published ?? entry.updated, "UTC");
    const published = document.published ?? (date && "instant" in date && date.instant !== 0 ? date : undefined);
    const kind = isPost(document) ? "post" : document.kind;
    return { entry, document: { ...document, kind, published, path: pathOf(document) } };
  });

  const examples = corrected.flatMap(({ entry, document }): Example[] =>
    entry ? [[document, sourceIdOf(entry)]] : [],
  );
  const rule = inferRule(examples, url);
  const outsideFeed = corrected.filter(
    ({ entry, document }) => !entry && document.kind === "post" && !document.isDraft,
  );
  if (!rule && examples.length > 0 && outsideFeed.length > 0) {
    const cause = `Its ids follow no rule, so those of the ${counted(outsideFeed.length, "post")} that it does not hold are unknown.`;
    warn(cause, "Subscribers may see those posts again if they enter the feed, so keep “feed.size” as it is.");
  }
  const documents = corrected.map(({ entry, document }) => {
    const guess = examples.length === 0 ? document.feedId : rule?.(document);
    return { ...document, feedId: entry ? sourceIdOf(entry) : guess };
  });

  const feed = feedAt(published, blog);
  const feeds = [feed, ...blog.feeds.filter(({ path }) => comparable(path) !== comparable(feed.path))];
  return { ...blog, documents, feeds, warnings: [...blog.warnings, ...warnings] };
}

/** An entry is a document's if it has that document's address, its id, or a title that no other document has. */
function matchEntries(
  documents: readonly OldDocument[],
  entries: readonly ParsedEntry[],
  url: string | undefined,
): Map<OldDocument, ParsedEntry> {
  const words = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
  const comparablePath = (path: string | null): string | undefined => (path === null ? undefined : comparable(path));
  const ways: [(document: OldDocument) => string | undefined, (entry: ParsedEntry) => string | undefined][] = [
    [({ path }) => comparablePath(path), (entry) => comparablePath(oldPathOf(pageAddress(entry), url))],
    [({ feedId }) => feedId, sourceIdOf],
    [({ title }) => words(title), ({ title }) => words(toText(title))],
  ];
  const matches = new Map<OldDocument, ParsedEntry>();
  const unmatched = new Set(entries);
  for (const [ofDocument, ofEntry] of ways) {
    const byValue = new Map<string | undefined, OldDocument | null>();
    for (const document of documents.filter((it) => !it.isDraft && !matches.has(it))) {
      const value = ofDocument(document);
      if (value) byValue.set(value, byValue.has(value) ? null : document);
    }
    for (const entry of unmatched) {
      const document = byValue.get(ofEntry(entry));
      if (!document || matches.has(document)) continue;
      matches.set(document, entry);
      unmatched.delete(entry);
    }
  }
  return matches;
}

/** Where the reader could only guess, what is in the feed is a post, and so is what is dated and lies beside it. */
function postTest({ kindsAreGuessed }: OldBlog, inFeed: readonly OldDocument[]): (document: OldDocument) => boolean {
  const folderOf = ({ source }: OldDocument): string => posix.dirname(source.replace(/\/index\.\w+$/, ""));
  const [listed, folders] = [new Set(inFeed), new Set(inFeed.map(folderOf))];
  const seemsPost = (it: OldDocument): boolean =>
    listed.has(it) || (it.published !== undefined && folders.has(folderOf(it)));
  return (document) =>
    document.kind === "post" || (kindsAreGuessed === true && document.path !== "/" && seemsPost(document));
}

/** The feed's links win. If most differ from the reader's, the old site made addresses in code, by a rule of its own. */
function addressRule(
  entries: ReadonlyMap<OldDocument, ParsedEntry>,
  url: string | undefined,
  isPost: (document: OldDocument) => boolean,
): (document: OldDocument) => string | null {
  const linked = [...entries].flatMap(([document, entry]): Example[] => {
    const path = oldPathOf(pageAddress(entry), url);
    return path === null ? [] : [[document, path]];
  });
  const differing = linked.filter(([{ path }, link]) => path === null || comparable(path) !== comparable(link));
  const rule = differing.length * 2 > linked.length ? inferRule(differing, url) : null;
  const known = new Map(differing);
  const inFeed = new Set(linked.map(([document]) => document));
  return (document) => {
    const inferred = rule && isPost(document) && !inFeed.has(document) ? rule(document) : undefined;
    return known.get(document) ?? (inferred === undefined ? document.path : percentDecode(inferred));
  };
}

/** The feed's address is the one that it was fetched from, or else the one that it gives as its own. */
function feedAt({ feed, format, location }: LoadResult, { settings: { url }, feeds }: OldBlog): OldFeed {
  const self = feed.links.find(({ rel }) => rel === "self")?.href;
  const fileName = `/${posix.basename(location.replaceAll("\\", "/"))}`;
  const ofSameFormat = feeds.filter((it) => it.format === FORMATS[format]);
  const known = ofSameFormat.find(({ path }) => path.endsWith(fileName)) ?? ofSameFormat[0];
  const fetchedFrom = /^https?:/i.test(location) ? location : undefined;
  const path = [fetchedFrom, self].map((it) => oldPathOf(it, url)).find((it) => it !== null && it !== "/");
  return { path: path ?? known?.path ?? fileName, format: FORMATS[format], id: feed.id };
}
