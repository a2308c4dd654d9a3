import { Cursor } from "./input/cursor.ts";
import { describe } from "./input/describe.ts";
import { string } from "./input/values.ts";

/** A link between the documents of one feed. It can be used as a `Link`. */
export interface PagingLink {
  readonly rel: "self" | "first" | "previous" | "next" | "last" | "current" | "prev-archive" | "next-archive";
  readonly href: string;
}

export interface FeedDocument<Item> {
  /** Newest first. */
  readonly items: Item[];
  /** The first is `self`. */
  readonly links: PagingLink[];
}

export interface NumberedDocument<Item> extends FeedDocument<Item> {
  /** From 1. */
  readonly number: number;
}

export interface PagedOptions {
  /** How many items a document holds. */
  readonly size: number;
  /** The address of the document with this number. */
  readonly href: (number: number) => string;
}

export interface ArchivedOptions extends PagedOptions {
  /** The address of the document that people subscribe to. */
  readonly current: string;
}

export interface ArchivedFeed<Item> {
  readonly current: FeedDocument<Item>;
  /** Oldest first. */
  readonly archives: NumberedDocument<Item>[];
}

/** Lays out a paged feed (RFC 5005 §3). Page 1 holds the newest items, and exists even when there are none. */
export function splitPaged<Item>(itemsNewestFirst: readonly Item[], options: PagedOptions): NumberedDocument<Item>[] {
  checkArguments(itemsNewestFirst, options, "3");
  const { size, href } = options;
  const last = Math.max(1, Math.ceil(itemsNewestFirst.length / size));
  return numbersTo(last).map((number) => {
    const links: PagingLink[] = [{ rel: "self", href: href(number) }];
    if (number > 1) links.push({ rel: "first", href: href(1) }, { rel: "previous", href: href(number - 1) });
    if (number < last) links.push({ rel: "next", href: href(number + 1) }, { rel: "last", href: href(last) });
    return { number, items: itemsNewestFirst.slice((number - 1) * size, number * size), links };
  });
}

/**
 * Lays out an archived feed (RFC 5005 §4). Archives are full and count from the oldest item, so a new item never
 * changes what one holds. The current document has the newest `size` items, and so overlaps the last archive.
 */
export function splitArchived<Item>(itemsNewestFirst: readonly Item[], options: ArchivedOptions): ArchivedFeed<Item> {
  checkArguments(itemsNewestFirst, options, "4");
  const { size, href, current } = options;
  const last = Math.floor(itemsNewestFirst.length / size);
  const archives = numbersTo(last).map((number) => {
    const links: PagingLink[] = [
      { rel: "self", href: href(number) },
      { rel: "current", href: current },
    ];
    if (number > 1) links.push({ rel: "prev-archive", href: href(number - 1) });
    if (number < last) links.push({ rel: "next-archive", href: href(number + 1) });
    const start = itemsNewestFirst.length - number * size;
    return { number, items: itemsNewestFirst.slice(start, start + size), links };
  });
  const links: PagingLink[] = [{ rel: "self", href: current }];
  if (last > 0) links.push({ rel: "prev-archive", href: href(last) });
  return { current: { items: itemsNewestFirst.slice(0, size), links }, archives };
}

function numbersTo(last: number): number[] {
  return Array.from({ length: last }, (_, index) => index + 1);
}

function checkArguments(items: unknown, options: Partial<ArchivedOptions> | undefined, section: "3" | "4"): void {
  const at = new Cursor({ problems: [] }, { rfc: 5005, section });
  const { size, href, current } = options ?? {};
  if (!Array.isArray(items)) at.child("items").error(`must be an array, not ${describe(items)}`);
  if (!Number.isSafeInteger(size) || Number(size) < 1) {
    at.child("options.size").error(`must be a whole number, one or more, not ${describe(size)}`);
  }
  if (typeof href !== "function") at.child("options.href").error(`must be a function, not ${describe(href)}`);
  if (section === "4") string(current, at.child("options.current"));
  at.orThrow(true);
}
