import type { Person } from "@mismiy/atom";
import { toBaseUrl } from "@mismiy/core";
import { type ParsedFeed, toText } from "@mismiy/feeds";
import { rewriteUrls } from "@mismiy/render";
import type { MarkdownWriter } from "./html/to-markdown.ts";
import { type Item, pageAddress } from "./item.ts";
import { sourceText, yamlOf } from "./source-text.ts";

const TITLE_WORDS = 8;

/** A post must have a title, which a microblog's do not. */
export function titleOf({ title, html }: Item): string {
  const words = title ? [] : toText({ type: "html", value: html }).split(" ");
  const opening = words
    .slice(0, TITLE_WORDS)
    .join(" ")
    .slice(0, 100)
    .replace(/\p{Cs}/u, "");
  return title || (opening && opening + (words.length > TITLE_WORDS ? "…" : "")) || "Untitled";
}

export async function sourceOf(item: Item, alias: string | null, writer: MarkdownWriter): Promise<string> {
  const { base, address } = item;
  const absolute = (url: string): string => (url[0] !== "#" && URL.canParse(url, base) ? new URL(url, base).href : url);
  // A link within the page should stay within the new page.
  const html = rewriteUrls(item.html, absolute).replaceAll(`href="${address}#`, 'href="#').replace(/\r\n?/g, "\n");
  const metadata = {
    title: titleOf(item),
    id: item.id,
    published: item.kind === "post" ? item.published : undefined,
    updated: item.updated,
    draft: item.isDraft || undefined,
    author: oneOrList(item.authors.map(personOf)),
    contributors: list(item.contributors.map(personOf)),
    tags: list([...new Set(item.tags)]),
    summary: item.summary || undefined,
    image: item.image,
    aliases: alias ? [alias] : undefined,
    enclosure: oneOrList(
      item.enclosures.map(({ href, type, length }) => ({ url: href, type, length: length || undefined })),
    ),
  };
  return sourceText(metadata, (await writer.convert(html, item.hasSignificantNewlines)).replaceAll("\0", ""));
}

function siteUrlOf(feed: ParsedFeed): string | null {
  return toBaseUrl(pageAddress(feed) ?? "");
}

export function settingsOf(feed: ParsedFeed): string {
  return yamlOf({
    title: toText(feed.title) || undefined,
    subtitle: toText(feed.subtitle) || undefined,
    url: siteUrlOf(feed) ?? undefined,
    id: feed.id,
    language: /^[a-z]{2,3}(?:-|$)/i.test(feed.lang ?? "") ? feed.lang : undefined,
    rights: toText(feed.rights) || undefined,
    feed: { history: "archived" },
  });
}

function personOf({ name, uri, email }: Person): unknown {
  return uri || email ? { name, uri, email } : name;
}

function list<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

function oneOrList<T>(items: T[]): T | T[] | undefined {
  return items.length === 1 ? items[0] : list(items);
}
