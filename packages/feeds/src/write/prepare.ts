import { type Feed, isAbsoluteIri, type Link, writeFeed } from "@mismiy/atom";
import { withLinksFor } from "../document-links.ts";
import { removeDuplicates } from "../edit/entries.ts";
import type { ParsedEntry, ParsedFeed, ParsedLink } from "../model.ts";
import { readFeed } from "../read.ts";
import { Report } from "../report.ts";
import { childrenOf, isElement, type Node } from "../xml/node.ts";
import { parseXml } from "../xml/parse.ts";
import { ATOM } from "../xml/scope.ts";

export interface Prepared {
  /** It has each id once, because only Atom lets a document hold several versions of an entry. */
  readonly feed: ParsedFeed;
  /** The address of the feed, or of the document that it was converted from, if that is known. */
  readonly address: string | undefined;
  /** The elements outside Atom's namespace: extensions, and also Media RSS, threading and the like. */
  foreign(part: ParsedFeed | ParsedEntry): readonly Node[];
}

/** Checks any feed and expands its shorthand, by writing it as Atom and reading that. Throws an AtomError. */
export function expand(input: Feed): ParsedFeed {
  return removeDuplicates(readFeed(writeFeed(withLinksFor(input, "json"))).feed);
}

/** Like `expand`, for a format that can carry any element. */
export function prepareForXml(input: Feed, format: "rss" | "rdf"): Prepared {
  const report = new Report();
  report.source = writeFeed(withLinksFor(input, format));
  const { feed } = readFeed(report.source);
  const root = parseXml(report);
  const nodes = new Map<unknown, Node>(childrenOf(root, "atom:entry").map((node, at) => [feed.entries[at], node]));
  const foreign: Prepared["foreign"] = (part) =>
    (nodes.get(part) ?? root).children.filter(isElement).filter(({ namespace }) => namespace !== ATOM);
  const self = input.links?.find((link): link is Link => typeof link !== "string" && link.rel === "self")?.href;
  const address = [hrefOf(feed, "self"), self].find((href) => href !== undefined && isAbsoluteIri(href));
  return { feed: removeDuplicates(feed), address, foreign };
}

/** The link to the page that people read. */
export function pageLink({ links }: ParsedFeed | ParsedEntry): ParsedLink | undefined {
  const alternates = links.filter(({ rel }) => rel === "alternate");
  return alternates.find(({ type = "text/html" }) => type.includes("html")) ?? alternates[0];
}

export function hrefOf({ links }: { readonly links: readonly ParsedLink[] }, rel: string): string | undefined {
  return links.find((link) => link.rel === rel)?.href;
}

/** Other formats have no inheritance. */
export function authorsOf(entry: ParsedEntry, feed: ParsedFeed): ParsedEntry["authors"] {
  return entry.authors.length > 0 ? entry.authors : feed.authors;
}
