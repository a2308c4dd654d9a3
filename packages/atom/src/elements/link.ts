import { element, type XmlElement } from "@mismiy/xml";
import { extensionElements } from "../extensions/foreign.ts";
import { repliesAndCommonAttributes } from "../extensions/threading.ts";
import type { Cursor } from "../input/cursor.ts";
import { objectReader } from "../input/fields.ts";
import { count, iriReference, languageTag, matching, mediaType, string } from "../input/values.ts";
import { isAbsoluteIri, isIriReference } from "../syntax/iri.ts";

/** The links of a feed or entry, at the indexes they have in the input. */
export type Links = readonly (XmlElement | undefined)[];

// A name and this prefix followed by the name are one relation (RFC 4287 §4.2.7.2).
const REGISTRY = "http://www.iana.org/assignments/relation/";

const relation = matching(
  (rel) => (/^[^:/?#]+$/.test(rel) ? isIriReference(rel) : isAbsoluteIri(rel)),
  'one name, such as "related", or an absolute IRI',
);

const linkObject = objectReader((fields) => {
  // A bad rel must not pass for a missing one, which would make the link an alternate.
  const rel = fields.optional("rel", (value, at) => relation(value, at) ?? "", "4.2.7.2");
  const name = shortName(rel);
  if (name === "enclosure" && !fields.has("length")) {
    fields.at.child("length", "4.2.7.2").warn("should be given for an enclosure");
  }
  const attributes = {
    rel,
    type: fields.optional("type", mediaType, "4.2.7.3"),
    href: fields.required("href", iriReference, "4.2.7.1"),
    hreflang: fields.optional("hreflang", languageTag, "4.2.7.4"),
    title: fields.optional("title", string, "4.2.7.5"),
    length: fields.optional("length", count, "4.2.7.6"),
    ...repliesAndCommonAttributes(fields, name),
  };
  return element("link", attributes, extensionElements(fields));
}, "href");

/** RFC 4287 §4.2.7. */
export function linkElement(value: unknown, at: Cursor): XmlElement | undefined {
  if (typeof value !== "string") return linkObject(value, at);
  return element("link", { rel: "alternate", href: iriReference(value, at.citing("4.2.7.1")) });
}

export function relationOf(link: XmlElement | undefined): string | undefined {
  return link && shortName(link.attributes?.rel as string | undefined);
}

export function hasRelation(links: Links, rel: string): boolean {
  return links.some((link) => relationOf(link) === rel);
}

/** There may be one alternate link for each type and language (RFC 4287 §4.1.1, §4.1.2). */
export function checkAlternates(links: Links, at: Cursor): void {
  if (links.length < 2) return;
  const firstIndexes = new Map<string, number>();
  links.forEach((link, index) => {
    if (relationOf(link) !== "alternate") return;
    const { type = "", hreflang = "" } = link?.attributes ?? {};
    const key = `${hreflang} ${type}`.toLowerCase();
    const first = firstIndexes.get(key);
    if (first === undefined) firstIndexes.set(key, index);
    else at.child(index).error(`is an alternate with the same type and hreflang as links[${first}]`);
  });
}

function shortName(rel = "alternate"): string {
  return rel.startsWith(REGISTRY) ? rel.slice(REGISTRY.length) : rel;
}
