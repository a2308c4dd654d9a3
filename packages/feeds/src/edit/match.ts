import type { ParsedEntry } from "../model.ts";
import { toText } from "../values/text.ts";

const FIELDS = {
  id: (entry) => [entry.id],
  link: (entry) => entry.links.map(({ href }) => href),
  title: (entry) => [toText(entry.title)],
  summary: (entry) => [toText(entry.summary)],
  content: (entry) => [toText(entry.content)],
  author: (entry) => entry.authors.map(({ name }) => name),
  category: (entry) => entry.categories.flatMap(({ term, label }) => (label ? [term, label] : [term])),
} satisfies Record<string, (entry: ParsedEntry) => string[]>;

/** `text` stands for any of the title, summary, content, authors and categories. */
export type EntryField = keyof typeof FIELDS | "text";

/** A test, or a pattern for each of some fields, all of which must match. A string must equal the whole value. */
export type EntryMatch = ((entry: ParsedEntry) => boolean) | { readonly [Field in EntryField]?: RegExp | string };

export function matcher(match: EntryMatch): (entry: ParsedEntry) => boolean {
  if (typeof match === "function") return (entry) => match(entry);
  const { title, summary, content, author, category } = FIELDS;
  const tests = Object.entries(match).map(([field, pattern]) => {
    if (field !== "text" && !Object.hasOwn(FIELDS, field)) throw new TypeError(`An entry has no field "${field}"`);
    const readers =
      field === "text" ? [title, summary, content, author, category] : [FIELDS[field as keyof typeof FIELDS]];
    // Unlike `test`, `search` keeps no place between calls.
    const fits = (value: string): boolean =>
      typeof pattern === "string" ? value === pattern : value.search(pattern) >= 0;
    return (entry: ParsedEntry) => readers.some((read) => read(entry).some(fits));
  });
  return (entry) => tests.every((test) => test(entry));
}
