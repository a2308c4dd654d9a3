import { isAbsoluteIri } from "@mismiy/atom";
import { type SitePath, toSitePath } from "@mismiy/core";
import { isReserved } from "../plan/reserved-paths.ts";
import type { PublishedEntry, PublishedFeed } from "./entries.ts";

const VERSION = 1;

/** What a build left in the output folder. It has no clock in it, so the same sources give the same record. */
export interface BuildRecord {
  /** The files that Mismiy wrote, and so may remove. */
  readonly files: readonly SitePath[];
  readonly feed: PublishedFeed;
}

/** One item to a line, so that an output folder under version control has small diffs. */
export function formatRecord({ files, feed }: BuildRecord): string {
  const lines = (items: readonly unknown[]): string => items.map((item) => `\n${JSON.stringify(item)}`).join(",");
  const rows = feed.entries.map(({ id, link, title, published, opening }) => [id, link, title, published, opening]);
  return `{"version":${VERSION},\n"feed":${JSON.stringify(feed.id)},\n"files":[${lines(files.toSorted())}\n],\n"entries":[${lines(rows)}\n]}\n`;
}

/** Anyone may have edited the file, so whatever is not a plain path inside the folder is dropped. */
export function parseRecord(text: string): BuildRecord | "damaged" | "later version" {
  const isOwn = (path: unknown): boolean => typeof path === "string" && toSitePath(path) !== null && !isReserved(path);
  try {
    const { version, files, feed, entries = [] } = JSON.parse(text.replace(/^\uFEFF/, ""));
    // A later version may mean something else by the same keys.
    if (version > VERSION) return "later version";
    const id = typeof feed === "string" && isAbsoluteIri(feed) ? feed : null;
    return { files: files.filter(isOwn), feed: { id, entries: entries.flatMap(entryIn) } };
  } catch {
    return "damaged";
  }
}

function entryIn(row: unknown): PublishedEntry | [] {
  const [id, link, title, published, opening] = Array.isArray(row) ? row : [];
  if (typeof id !== "string") return [];
  const textOrNull = (value: unknown): string | null => (typeof value === "string" ? value : null);
  return {
    id,
    link: textOrNull(link),
    title: textOrNull(title),
    published: typeof published === "number" ? published : null,
    opening: textOrNull(opening),
  };
}
