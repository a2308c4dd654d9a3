import { isDeepStrictEqual } from "node:util";
import type { ParsedDeletedEntry, ParsedEntry, ParsedFeed } from "../model.ts";
import { noteSourceId, sourceIdOf } from "../source-ids.ts";

/** The head of the first page, with the entries of all. Of those that share an id, the newest is kept (RFC 5005 §4.2). */
export function joinPages(first: ParsedFeed, later: readonly ParsedFeed[], keepDuplicates = false): ParsedFeed {
  const entries = new Map<string | number, ParsedEntry>();
  const deleted = new Map<string, ParsedDeletedEntry>();
  for (const page of [first, ...later]) {
    const adopt = adopter(page, first);
    for (const entry of page.entries) {
      const key = keepDuplicates ? entries.size : entry.id;
      const rival = entries.get(key);
      if (!rival || Date.parse(entry.updated) > Date.parse(rival.updated)) entries.set(key, adopt(entry));
    }
    for (const each of page.deletedEntries) deleted.set(`${each.ref} ${each.when}`, each);
  }
  return { ...first, entries: [...entries.values()], deletedEntries: [...deleted.values()] };
}

/** Makes the function that gives an entry what it inherited from its own page, where the first page differs. */
function adopter(page: ParsedFeed, first: ParsedFeed): (entry: ParsedEntry) => ParsedEntry {
  const differing = (["authors", "rights", "lang", "base"] as const).filter(
    (key) => !isDeepStrictEqual(page[key], first[key]),
  );
  return (entry) => {
    const lacking = differing.filter((key) => (key === "authors" ? entry.authors.length === 0 : !entry[key]));
    if (lacking.length === 0) return entry;
    const adopted = { ...entry, ...Object.fromEntries(lacking.map((key) => [key, page[key]])) };
    noteSourceId(adopted, sourceIdOf(entry));
    return adopted;
  };
}
