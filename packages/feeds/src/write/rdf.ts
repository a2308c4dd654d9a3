import type { Feed, Person } from "@mismiy/atom";
import { element, writeXml, type XmlElement } from "@mismiy/xml";
import { removeDuplicates } from "../edit/entries.ts";
import type { ParsedEntry, ParsedFeed } from "../model.ts";
import { toText } from "../values/text.ts";
import { authorsOf, type Prepared, pageLink, prepareForXml } from "./prepare.ts";
import { type Child, channelBasics, leaf, MODULES, otherLinks, texts } from "./rss-elements.ts";

const NAMESPACES = {
  xmlns: "http://purl.org/rss/1.0/",
  "xmlns:rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  "xmlns:dcterms": "http://purl.org/dc/terms/",
  ...MODULES,
};

/** Writes RSS 1.0, with Dublin Core. Throws an AtomError for a bad feed. */
export function writeRdf(input: Feed): string {
  const prepared = prepareForXml(input);
  const { feed } = prepared;
  // In RDF, two items about one resource would run together.
  const { entries } = removeDuplicates(feed);
  const contents = element(
    "rdf:Seq",
    {},
    entries.map(({ id }) => element("rdf:li", { "rdf:resource": id })),
  );
  const channel = element("channel", { "rdf:about": feed.id }, [
    ...channelBasics(feed),
    leaf("dc:language", feed.lang),
    ...described(feed, feed.authors, prepared),
    element("items", {}, contents),
  ]);
  return writeXml(element("rdf:RDF", NAMESPACES, [channel, ...entries.map((entry) => item(entry, prepared))]));
}

function item(entry: ParsedEntry, prepared: Prepared): XmlElement {
  return element("item", { "rdf:about": entry.id, "xml:lang": entry.lang }, [
    element("title", {}, toText(entry.title)),
    element("link", {}, pageLink(entry)?.href ?? entry.id),
    ...texts(entry),
    leaf("dcterms:issued", entry.published),
    ...described(entry, authorsOf(entry, prepared.feed), prepared),
  ]);
}

function described(part: ParsedFeed | ParsedEntry, authors: readonly Person[], { foreign }: Prepared): Child[] {
  return [
    leaf("dc:date", part.updated),
    ...authors.map(({ name }) => leaf("dc:creator", name)),
    ...part.contributors.map(({ name }) => leaf("dc:contributor", name)),
    ...part.categories.map(({ term }) => leaf("dc:subject", term)),
    leaf("dc:rights", toText(part.rights)),
    ...otherLinks(part),
    // RDF has no place for an element without a namespace, such as RSS 2.0's own.
    ...foreign(part).filter(({ name, attributes }) => name.includes(":") || attributes?.xmlns),
  ];
}
