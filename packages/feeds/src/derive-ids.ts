import { isAbsoluteIri, toIri, uuidUrn } from "@mismiy/atom";
import type { EntryDraft, FeedDraft } from "./draft.ts";
import type { ParsedEntry, ParsedLink } from "./model.ts";

// Subscribers see an entry again if its id changes, so no rule in this file may ever change its result.

// The namespace for URLs (RFC 4122 appendix C).
export const URLS = "6ba7b811-9dad-11d1-80b4-00c04fd430c8";

/** An id from the source as an absolute IRI, if percent-encoding is enough to make it one. */
export function asIri(id: string | undefined): string | undefined {
  if (id === undefined || isAbsoluteIri(id)) return id;
  return /^(?:[a-z][a-z\d+.-]*:\/\/|tag:|urn:)/i.test(id) ? toIri(id) : undefined;
}

/** "current" and "first" come before "self", because they are the same on every page of a feed. */
export function deriveFeedId({ id, links, title, subtitle }: FeedDraft["feed"], base: string | undefined): string {
  const own = absoluteHref(links, "current") ?? absoluteHref(links, "first") ?? absoluteHref(links, "self");
  const address = asIri(id) ?? own ?? absoluteHref(links, "alternate") ?? base;
  return address ?? uuidUrn(JSON.stringify(id === undefined ? [title?.value, subtitle?.value] : [id]), URLS);
}

/** Makes the function that gives each entry of one feed its id. Call it once for each, in order. */
export function entryIdDeriver(feedId: string, { feed, entries }: FeedDraft): (entry: EntryDraft["entry"]) => string {
  const namespace = uuidUrn(feedId, URLS);
  // A link identifies an entry only if it is that entry's alone.
  const uses = new Map([[absoluteHref(feed.links, "alternate"), 1]]);
  for (const { entry } of entries) if (entry.id === undefined) count(uses, absoluteHref(entry.links, "alternate"));
  const twins = new Map<string, number>();
  return ({ id, links, title, published, summary, content }) => {
    if (id !== undefined) return asIri(id) ?? uuidUrn(id, namespace);
    const link = absoluteHref(links, "alternate");
    if (link !== undefined && uses.get(link) === 1) return link;
    // The text is a last resort, because it is the part most often edited.
    const body = title?.value ? [] : [summary?.value, content && "value" in content ? content.value : undefined];
    const name = JSON.stringify([title?.value, published, links.map(({ href }) => href), ...body]);
    return uuidUrn(`${name}${count(twins, name)}`, namespace);
  };
}

function absoluteHref(links: readonly ParsedLink[], rel: string): string | undefined {
  return links.find((link) => link.rel === rel && isAbsoluteIri(link.href))?.href;
}

function count<Key>(counts: Map<Key, number>, key: Key): number {
  const next = (counts.get(key) ?? 0) + 1;
  counts.set(key, next);
  return next;
}

/** Whether the source gave the entry a guid or a JSON id that Atom does not allow, so that its `id` is another. */
export function hasDerivedId({ extensions }: ParsedEntry): boolean {
  return extensions.some(
    ({ name, attributes }) => name === "guid" || (name === "json:member" && attributes?.key === "id"),
  );
}
