import type { Category, Feed, Person } from "@mismiy/atom";
import { element, writeXml, type XmlElement } from "@mismiy/xml";
import type { ParsedEntry } from "../model.ts";
import { toText } from "../values/text.ts";
import { authorsOf, hrefOf, type Prepared, pageLink, prepareForXml } from "./prepare.ts";
import { type Child, channelBasics, leaf, MODULES, otherLinks, texts } from "./rss-elements.ts";

/** Writes RSS 2.0. What RSS has no element for goes in Atom's and Dublin Core's. Throws an AtomError for a bad feed. */
export function writeRss(input: Feed): string {
  const prepared = prepareForXml(input);
  const { feed } = prepared;
  const foreign = prepared.foreign(feed);
  const basics = channelBasics(feed);
  const channel = element("channel", {}, [
    ...basics,
    leaf("atom:id", feed.id),
    ...otherLinks(feed),
    leaf("language", feed.lang),
    leaf("copyright", toText(feed.rights)),
    ...people(feed.authors, "managingEditor"),
    leaf("lastBuildDate", rfc822(feed.updated)),
    leaf("generator", feed.generator?.name),
    ...categories(feed.categories, foreign),
    feed.logo !== undefined &&
      !has(foreign, "image") &&
      element("image", {}, [leaf("url", feed.logo), ...basics.slice(0, 2)]),
    leaf("atom:icon", feed.icon),
    ...foreign,
    ...feed.entries.map((entry) => item(entry, prepared)),
  ]);
  return writeXml(element("rss", { version: "2.0", ...MODULES }, channel));
}

function item(entry: ParsedEntry, prepared: Prepared): XmlElement {
  const foreign = prepared.foreign(entry);
  const page = pageLink(entry)?.href;
  const enclosure = entry.links.find(({ rel }) => rel === "enclosure");
  const source = entry.source && hrefOf(entry.source, "self");
  const published = entry.published ?? entry.updated;
  return element("item", { "xml:lang": entry.lang }, [
    element("title", {}, toText(entry.title)),
    leaf("link", page),
    // A guid that was kept as an extension is the one that subscribers know.
    !has(foreign, "guid") && element("guid", { isPermaLink: entry.id === page ? undefined : "false" }, entry.id),
    leaf("pubDate", rfc822(published)),
    entry.updated !== published && leaf("atom:updated", entry.updated),
    ...people(authorsOf(entry, prepared.feed), "author"),
    ...entry.contributors.map(({ name }) => leaf("dc:contributor", name)),
    ...categories(entry.categories, foreign),
    leaf("dc:rights", toText(entry.rights)),
    ...texts(entry),
    enclosure &&
      element("enclosure", {
        url: enclosure.href,
        length: enclosure.length ?? 0,
        type: enclosure.type ?? "application/octet-stream",
      }),
    ...otherLinks(entry, enclosure),
    source !== undefined && element("source", { url: source }, toText(entry.source?.title)),
    ...foreign,
  ]);
}

/** RSS's own element holds one person, who must have an email address. */
function people(list: readonly Person[], name: string): Child[] {
  return list.map((person, at) =>
    at === 0 && person.email ? leaf(name, `${person.email} (${person.name})`) : leaf("dc:creator", person.name),
  );
}

function categories(list: readonly Category[], foreign: readonly XmlElement[]): XmlElement[] {
  const kept = new Set(
    foreign.filter(({ name }) => name === "category").map(({ children }) => children?.join("").trim()),
  );
  return list
    .filter(({ term }) => !kept.has(term))
    .map(({ term, scheme }) => element("category", { domain: scheme }, term));
}

function has(foreign: readonly XmlElement[], wanted: string): boolean {
  return foreign.some(({ name, attributes }) => name === wanted && !attributes?.xmlns);
}

/** From RFC 3339, keeping the offset. */
export function rfc822(date: string): string {
  const offset = date.endsWith("Z") ? "+0000" : date.slice(-6).replace(":", "");
  return new Date(`${date.slice(0, 19)}Z`).toUTCString().replace("GMT", offset);
}
