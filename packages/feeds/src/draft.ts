import type { ParsedEntry, ParsedFeed } from "./model.ts";
import type { At } from "./report.ts";

type Derived = "id" | "title" | "updated";
type Lacking<T extends Record<Derived, unknown>> = Omit<T, Derived> & { readonly [K in Derived]?: T[K] | undefined };

/** What a format gives. Each value in it is valid, but for the id, which is as the source wrote it. */
export interface EntryDraft {
  readonly at: At;
  readonly entry: Lacking<ParsedEntry>;
}

export interface FeedDraft {
  readonly at: At;
  readonly feed: Lacking<Omit<ParsedFeed, "entries">>;
  readonly entries: readonly EntryDraft[];
}
