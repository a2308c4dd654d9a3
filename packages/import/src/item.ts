import type { Person } from "@mismiy/atom";
import { hasDerivedId, type ParsedEntry, type ParsedFeed, type ParsedLink, toHtml, toText } from "@mismiy/feeds";
import { elementsNamed, textIn } from "./elements.ts";

/** An entry, as the blog that it came from meant it. */
export interface Item {
  readonly id: string;
  /** "post" and "page" are imported. Anything else is a word for what was left out. */
  readonly kind: string;
  readonly title: string;
  /** The name that the old blog gave it. */
  readonly slug: string | undefined;
  /** Where readers found it. */
  readonly address: string | undefined;
  /** RFC 3339. */
  readonly published: string | undefined;
  readonly updated: string | undefined;
  readonly isDraft: boolean;
  readonly authors: readonly Person[];
  readonly contributors: readonly Person[];
  readonly tags: readonly string[];
  readonly summary: string;
  readonly html: string;
  /** For the relative URLs in `html`. */
  readonly base: string | undefined;
  /** Line breaks in `html` stand for breaks and paragraphs. */
  readonly hasSignificantNewlines: boolean;
  readonly enclosures: readonly ParsedLink[];
  readonly image: string | undefined;
  /** Its id in the feed was not one that Atom allows, so it has another. */
  readonly hasNewId: boolean;
}

export function pageAddress({ links }: ParsedFeed | ParsedEntry): string | undefined {
  return links.find(({ rel, type = "text/html" }) => rel === "alternate" && type.includes("html"))?.href;
}

/** What any feed says of an entry. */
export function itemOf(entry: ParsedEntry, feed: ParsedFeed): Item {
  const address = pageAddress(entry);
  const body = toHtml(entry.content) === "" ? entry.summary : entry.content;
  const summary = body === entry.summary ? "" : toText(entry.summary);
  // The reader dates an undated entry by its feed, and an undated feed at the start of 1970.
  const published = [entry.published ?? entry.updated].find((date) => Date.parse(date) !== 0);
  // The reader also names an authorless feed's author after its title, as a build will again.
  const inherited = feed.authors.filter(({ name }) => name !== toText(feed.title));
  return {
    id: entry.id,
    kind: "post",
    title: toText(entry.title),
    slug: undefined,
    address,
    published,
    updated: published && Date.parse(entry.updated) !== Date.parse(published) ? entry.updated : undefined,
    // RFC 5023 §13.1.1.
    isDraft: textIn(elementsNamed(entry.extensions, "control", /app/)[0]?.children, "draft") === "yes",
    authors: [entry.authors, entry.source?.authors ?? []].find((list) => list.length > 0) ?? inherited,
    contributors: entry.contributors,
    tags: entry.categories.map(({ term, label }) => label || term),
    // One that only trails off is the blog's doing, not the writer's.
    summary: /(?:…|\.\.\.)\]?$/.test(summary) ? "" : summary,
    html: toHtml(body),
    base: body?.base ?? entry.base ?? address,
    hasSignificantNewlines: false,
    enclosures: entry.links.filter(({ rel, href }) => rel === "enclosure" && URL.canParse(href)),
    hasNewId: hasDerivedId(entry),
    image: undefined,
  };
}
