import type { ParsedEntry } from "./model.ts";

// These are kept beside the entries, because the model has only what Atom can write.
const sourceIds = new WeakMap<ParsedEntry, string>();

export function noteSourceId(entry: ParsedEntry, id: string | undefined): void {
  if (id !== undefined && id !== entry.id) sourceIds.set(entry, id);
}

/** The id of an entry that a reader made, as its source had it before it was made into an IRI. */
export function sourceIdOf(entry: ParsedEntry): string {
  return sourceIds.get(entry) ?? entry.id;
}
