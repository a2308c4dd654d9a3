import type { Feed, Person } from "@mismiy/atom";
import { element, writeXml, type XmlElement } from "@mismiy/xml";
import { isRdfProperty } from "../check/rdf.ts";
import type { ParsedEntry, ParsedFeed } from "../model.ts";
import { toText } from "../values/text.ts";
import { toElement } from "../xml/foreign.ts";
import { authorsOf, type Prepared, pageLink, prepareForXml } from "./prepare.ts";
import { type Child, channelBasics, leaf, MODULES, otherLinks, texts } from "./rss-elements.ts";
import { rssUrl } from "./rss-url.ts";

const NAMESPACES = {
  xmlns: "http://purl.org/rss/1.0/",
  "xmlns:rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  "xmlns:dcterms": "http://purl.org/dc/terms/",
  ...MODULES,
};

/** Writes RSS 1.0, with Dublin Core. Throws an AtomError for a bad feed. */
export function writeRdf(input: Feed): string {
  const prepared = prepareForXml(input, "rdf");
  const { feed, address } = prepared;
  const { entries } = feed;
  const basics = channelBasics(prepared);
  const logo = rssUrl(feed.logo, address) ?? feed.logo;
  const contents = element(
    "rdf:Seq",
    {},
    entries.map(({ id }) => element("rdf:li", { "rdf:resource": id })),
  );
  const channel = element("channel", { "rdf:about": feed.id }, [
    ...basics,
    leaf("dc:language", feed.lang),
    ...described(feed, feed.authors, prepared),
    logo !== undefined && element("image", { "rdf:resource": logo }),
    element("items", {}, contents),
  ]);
  const image =
    logo !== undefined && element("image", { "rdf:about": logo }, [...basics.slice(0, 2), element("url", {}, logo)]);
  return writeXml(element("rdf:RDF", NAMESPACES, [channel, image, ...entries.map((entry) => item(entry, prepared))]));
}

function item(entry: ParsedEntry, prepared: Prepared): XmlElement {
  return element("item", { "rdf:about": entry.id, "xml:lang": entry.lang }, [
    element("title", {}, toText(entry.title)),
    element("link", {}, rssUrl(pageLink(entry)?.href, prepared.address) ?? rssUrl(entry.id) ?? entry.id),
    ...texts(entry),
    leaf("dcterms:issued", entry.published),
    ...described(entry, authorsOf(entry, prepared.feed), prepared),
  ]);
}

function described(
  part: ParsedFeed | ParsedEntry,
  authors: readonly Person[],
  { foreign, address }: Prepared,
): Child[] {
  // RDF has no place for RSS 2.0's own elements, which have no namespace, and RSS 1.0's own are written from the model.
  const nodes = foreign(part).filter(({ key }) => !key.startsWith("rss:"));
  // RDF allows any other XML only in a literal. Links are such XML, because their attributes have no namespace.
  const literal = [
    ...otherLinks(part, address),
    ...nodes.filter((node) => !isRdfProperty(node)).map((node) => toElement(node)),
  ];
  return [
    leaf("dc:date", part.updated),
    ...authors.map(({ name }) => leaf("dc:creator", name)),
    ...part.contributors.map(({ name }) => leaf("dc:contributor", name)),
    ...part.categories.map(({ term }) => leaf("dc:subject", term)),
    leaf("dc:rights", toText(part.rights)),
    ...nodes.filter(isRdfProperty).map((node) => toElement(node)),
    literal.length > 0 && element("rdf:value", { "rdf:parseType": "Literal" }, literal),
  ];
}
