import { uuidUrn } from "@mismiy/atom";
import { EPOCH } from "../complete.ts";
import { URLS } from "../derive-ids.ts";
import { PAGING } from "../document-links.ts";
import type { ParsedDeletedEntry, ParsedEntry, ParsedFeed, ParsedLink, ParsedSource } from "../model.ts";
import { newest } from "../values/date.ts";
import { compareText } from "../values/order.ts";
import { plain, toText } from "../values/text.ts";
import { removeDuplicates, removeEntries, sortEntries } from "./entries.ts";

export interface MergeOptions {
  /** Default: the feeds' own, if they all have the same, else a UUID made from their ids. */
  readonly id?: string | undefined;
  /** Default: the feeds' titles, joined by " + ". */
  readonly title?: string | undefined;
}

/** One feed with the entries of all, each id once and newest first. The order of `feeds` makes no difference. */
export function mergeFeeds(feeds: readonly ParsedFeed[], options: MergeOptions = {}): ParsedFeed {
  const ordered = feeds.toSorted(
    (a, b) => compareText(a.id, b.id) || compareText(JSON.stringify(a), JSON.stringify(b)),
  );
  const any = <Key extends keyof ParsedFeed>(key: Key): ParsedFeed[Key] | undefined =>
    ordered.find((feed) => feed[key] !== undefined)?.[key];
  // Entries inherit these, so one feed's must not be stated for all.
  const agreed = <Key extends "rights" | "lang">(key: Key): ParsedFeed[Key] | undefined =>
    distinct(ordered.map((feed) => feed[key] ?? null)).length === 1 ? any(key) : undefined;

  const ids = distinct(ordered.map(({ id }) => id));
  const entries = ordered.flatMap((feed) => {
    const source = sourceOf(feed);
    return feed.entries.map((entry) => adopted(entry, feed, source));
  });
  const deletions = latestDeletions(ordered);
  const merged = removeDuplicates({
    id: options.id ?? (ids.length === 1 && ids[0] ? ids[0] : uuidUrn(JSON.stringify(ids), URLS)),
    title: plain(
      options.title ??
        distinct(ordered.map(({ title }) => toText(title)))
          .filter(Boolean)
          .join(" + "),
    ),
    subtitle: any("subtitle"),
    updated: newest([...ordered, ...entries].map(({ updated }) => updated)) ?? EPOCH,
    authors: distinct(ordered.flatMap(({ authors }) => authors)),
    contributors: [],
    categories: distinct(ordered.flatMap(({ categories }) => categories)),
    links: ordered.flatMap(({ links }) => links.filter(({ rel }) => rel === "alternate")).slice(0, 1),
    rights: agreed("rights"),
    lang: agreed("lang"),
    icon: any("icon"),
    logo: any("logo"),
    extensions: [],
    deletedEntries: [...deletions.values()],
    entries,
  });
  // RFC 6721 §3: a deletion stands unless the entry was published again after it.
  const isDeleted = ({ id, updated }: ParsedEntry): boolean =>
    Date.parse(deletions.get(id)?.when ?? "") >= Date.parse(updated);
  return sortEntries(removeEntries(merged, isDeleted));
}

/** Spells out what the entry inherited from its feed (RFC 4287 §4.2.11). */
function adopted(entry: ParsedEntry, feed: ParsedFeed, source: ParsedSource): ParsedEntry {
  const authors = [entry.authors, entry.source?.authors ?? []].find((list) => list.length > 0) ?? feed.authors;
  return {
    ...entry,
    authors,
    rights: entry.rights ?? feed.rights,
    lang: entry.lang ?? feed.lang,
    base: entry.base ?? feed.base,
    source: entry.source ?? source,
  };
}

function sourceOf(feed: ParsedFeed): ParsedSource {
  const { id, title, subtitle, updated, authors, contributors, categories, rights, icon, logo } = feed;
  const links = feed.links.filter(({ rel }: ParsedLink) => !PAGING.test(rel));
  return { id, title, subtitle, updated, authors, contributors, categories, links, rights, icon, logo, extensions: [] };
}

function latestDeletions(feeds: readonly ParsedFeed[]): Map<string, ParsedDeletedEntry> {
  const all = feeds.flatMap(({ deletedEntries }) => deletedEntries);
  return new Map(
    all.toSorted((a, b) => Date.parse(a.when) - Date.parse(b.when)).map((deleted) => [deleted.ref, deleted]),
  );
}

function distinct<T>(values: readonly T[]): T[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}
