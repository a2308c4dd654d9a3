import { type Feed, writeFeed, type XmlElement } from "@mismiy/atom";
import type { ParsedEntry, ParsedFeed, ParsedLink } from "../model.ts";
import { readFeed } from "../read.ts";
import { Report } from "../report.ts";
import { toElement } from "../xml/foreign.ts";
import { childrenOf, isElement, type Node } from "../xml/node.ts";
import { parseXml } from "../xml/parse.ts";
import { ATOM } from "../xml/scope.ts";

/** Checks any feed and expands its shorthand, by writing it as Atom and reading that. Throws an AtomError. */
export function expand(feed: Feed): ParsedFeed {
  return readFeed(writeFeed(feed)).feed;
}

export interface Prepared {
  readonly feed: ParsedFeed;
  /** The elements outside Atom's namespace: extensions, and also Media RSS, threading and the like. */
  foreign(part: ParsedFeed | ParsedEntry): readonly XmlElement[];
}

/** Like `expand`, for a format that can carry any element. */
export function prepareForXml(input: Feed): Prepared {
  const report = new Report();
  report.source = writeFeed(input);
  const { feed } = readFeed(report.source);
  const root = parseXml(report);
  const nodes = new Map<unknown, Node>(childrenOf(root, "atom:entry").map((node, at) => [feed.entries[at], node]));
  const foreign: Prepared["foreign"] = (part) =>
    (nodes.get(part) ?? root).children
      .filter(isElement)
      .filter(({ namespace }) => namespace !== ATOM)
      .map((node) => toElement(node));
  return { feed, foreign };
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
