import { element, type XmlElement } from "@mismiy/xml";
import type { ParsedContent, ParsedEntry, ParsedFeed, ParsedLink } from "../model.ts";
import { toHtml, toText } from "../values/text.ts";
import { ATOM } from "../xml/scope.ts";
import { hrefOf, pageLink } from "./prepare.ts";

// What RSS 2.0 and RSS 1.0 write alike.

export type Child = XmlElement | undefined | false;

export const MODULES = {
  "xmlns:atom": ATOM,
  "xmlns:content": "http://purl.org/rss/1.0/modules/content/",
  "xmlns:dc": "http://purl.org/dc/elements/1.1/",
};

export function leaf(name: string, text: string | undefined): Child {
  return text !== undefined && text !== "" && element(name, {}, text);
}

/** A channel must have these three, even if they are empty. */
export function channelBasics(feed: ParsedFeed): XmlElement[] {
  return [
    element("title", {}, toText(feed.title)),
    element("link", {}, pageLink(feed)?.href ?? hrefOf(feed, "self") ?? feed.id),
    element("description", {}, toText(feed.subtitle ?? feed.title)),
  ];
}

/** Every reader shows `description`, so an entry's only text goes there. */
export function texts({ summary, content }: ParsedEntry): Child[] {
  const html = (name: string, text: ParsedContent | undefined): Child =>
    toHtml(text) !== "" && element(name, { "xml:base": text?.base }, toHtml(text));
  return summary ? [html("description", summary), html("content:encoded", content)] : [html("description", content)];
}

/** The links that the format has no element for. Out-of-line content is one of them. */
export function otherLinks(part: ParsedFeed | ParsedEntry, written?: ParsedLink): XmlElement[] {
  const page = pageLink(part);
  const content = "content" in part && part.content && "src" in part.content ? part.content : undefined;
  const links: ParsedLink[] = [
    ...part.links,
    ...(content ? [{ rel: "related", href: content.src, type: content.type }] : []),
  ];
  return links
    .filter((link) => link !== page && link !== written)
    .map(({ rel, href, type, hreflang, title, length }) =>
      // The source's own address would be an Atom document's, so its type goes.
      element("atom:link", { rel, href, type: rel === "self" ? undefined : type, hreflang, title, length }),
    );
}
