import { isAbsoluteIri, isEmail, isIriReference, isMediaType, toIri } from "@mismiy/atom";
import { formatMoment, type Moment, momentAt, type Values } from "@mismiy/core";
import type { OldDocument, OldPerson } from "../old-blog.ts";
import type { Placement } from "./placement.ts";

/** Keys that the reader has already turned into the document's own fields. */
const CONSUMED =
  /^(?:title|published|publishdate|date|updated|lastmod|last_modified_at|authors?|tags|summary|description|draft|aliases|redirect_from|slug|permalink)$/i;
/** Keys that mean something else to Mismiy, and are kept under another name. */
const RENAMED = /^(?:id|guid|enclosures?|contributors?)$/i;

/** The metadata of a new file. `aliases` are as they must be written, and `zone` is the site's. */
export function metadataOf(
  { document, keys }: Placement,
  aliases: readonly string[],
  zone: string,
): Record<string, unknown> {
  const { kind, title, published, updated, isDraft, authors = [], tags, summary } = document;
  const isLater = updated && (!published || updated.instant > published.instant);
  return {
    title: title.trim(),
    published: kind === "post" && published && !isMidnight(published, zone) ? formatMoment(published) : undefined,
    updated: isLater ? formatMoment(updated) : undefined,
    draft: isDraft || undefined,
    author: peopleOf(authors),
    contributors: peopleOf(document.contributors ?? []),
    tags: listOrNothing([...new Set(tags.map((tag) => tag.trim()).filter(Boolean))]),
    summary: summary?.trim() || undefined,
    enclosure: enclosuresOf(document),
    ...keys,
    aliases: listOrNothing(aliases),
    ...idKeysOf(document),
    ...customKeysOf(document),
  };
}

/** The date in a post's name means midnight in the site's zone, so such a post needs no other. */
function isMidnight(moment: Moment, zone: string): boolean {
  return formatMoment(moment).includes("T00:00:00") && momentAt(moment.instant, zone).offset === moment.offset;
}

function idKeysOf({ kind, feedId }: OldDocument): { id?: string | undefined; guid?: string } {
  if (kind !== "post" || !feedId) return {};
  if (isAbsoluteIri(feedId)) return { id: feedId };
  // An address with a space in it is the nearest that Atom can come once it is percent-encoded.
  return { id: /^https?:\/\//.test(feedId) && isAbsoluteIri(toIri(feedId)) ? toIri(feedId) : undefined, guid: feedId };
}

function customKeysOf({ custom = {}, feedId }: OldDocument): Values {
  const seen = new Set<string>();
  const entries = Object.entries(custom).flatMap(([key, value]) => {
    const name = RENAMED.test(key) ? `old_${key}` : key;
    const isWanted = value !== null && value !== feedId && !CONSUMED.test(key) && !seen.has(name.toLowerCase());
    seen.add(name.toLowerCase());
    return isWanted ? [[name, value] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** An address or an email that a feed could not hold is left out, since it would stop the build. */
export function peopleOf(people: readonly OldPerson[]): unknown {
  const written = people
    .filter(({ name }) => name.trim() !== "")
    .map((person) => {
      const uri = person.uri && isIriReference(toIri(person.uri)) ? person.uri : undefined;
      const email = person.email && isEmail(person.email) ? person.email : undefined;
      return uri || email ? { name: person.name.trim(), uri, email } : person.name.trim();
    });
  return oneOrList(written);
}

function enclosuresOf({ enclosures = [] }: OldDocument): unknown {
  const written = enclosures.map(({ url, type, length }) => ({
    url: toIri(url),
    type: type !== undefined && isMediaType(type) ? type : undefined,
    length: Number.isSafeInteger(length) && Number(length) > 0 && Number(length) < 1e15 ? length : undefined,
  }));
  return oneOrList(written);
}

function oneOrList<T>(items: readonly T[]): T | readonly T[] | undefined {
  return items.length === 1 ? items[0] : listOrNothing(items);
}

function listOrNothing<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}
