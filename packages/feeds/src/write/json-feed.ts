import { type Feed, type Person, toIri, type XmlElement } from "@mismiy/atom";
import { JSON_FEED } from "../formats/json-feed.ts";
import type { ParsedEntry } from "../model.ts";
import { toHtml, toText } from "../values/text.ts";
import { withClashingIds } from "./kept-ids.ts";
import { expand, hrefOf, pageLink } from "./prepare.ts";
import { resolveHtml } from "./resolve-html.ts";

/** Writes JSON Feed 1.1. Of the extensions, only those that came from JSON are kept. Throws an AtomError for a bad feed. */
export function writeJsonFeed(input: Feed): string {
  const feed = expand(input);
  const hubs = feed.links
    .filter(({ rel }) => rel === "hub")
    .map((hub) => ({ type: "WebSub", url: hub.href, ...membersOf(hub) }));
  const next = hrefOf(feed, "next");
  const clashing = withClashingIds(feed.entries, (entry) => membersOf(entry).id as string | undefined);
  const json = {
    version: JSON_FEED,
    title: toText(feed.title),
    home_page_url: pageLink(feed)?.href,
    feed_url: hrefOf(feed, "self"),
    next_url: next === hrefOf(feed, "self") ? undefined : next,
    description: toText(feed.subtitle) || undefined,
    icon: feed.logo,
    favicon: feed.icon,
    authors: some(feed.authors.map(author)),
    language: feed.lang,
    hubs: some(hubs),
    ...membersOf(feed),
    items: feed.entries.map((entry) => (clashing.has(entry) ? { ...item(entry), id: entry.id } : item(entry))),
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}

function item(entry: ParsedEntry): object {
  const body = entry.content && toHtml(entry.content) !== "" ? entry.content : entry.summary;
  const thumbnail = entry.media?.thumbnails?.[0];
  const attachments = entry.links
    .filter(({ rel }) => rel === "enclosure")
    .map(({ href, type = "application/octet-stream", title, length, extensions }) => ({
      url: href,
      mime_type: type,
      title,
      size_in_bytes: length,
      ...membersOf({ extensions }),
    }));
  return {
    id: entry.id,
    url: pageLink(entry)?.href,
    external_url: hrefOf(entry, "related"),
    title: toText(entry.title) || undefined,
    ...(body?.type === "text" && "value" in body
      ? { content_text: body.value }
      : { content_html: resolveHtml(toHtml(body), body?.base) }),
    summary: (body !== entry.summary && toText(entry.summary)) || undefined,
    image: typeof thumbnail === "string" ? thumbnail : thumbnail?.url,
    date_published: entry.published ?? entry.updated,
    date_modified: entry.updated,
    authors: some(entry.authors.map(author)),
    tags: some(entry.categories.map(({ term }) => term)),
    language: entry.lang,
    attachments: some(attachments),
    ...membersOf(entry),
  };
}

function author(person: Person): object {
  const { name, uri, email } = person;
  const members = membersOf(person);
  // The reader names an author who has only a picture after that picture, because Atom needs a name.
  return {
    name: name === members.avatar ? undefined : name,
    url: uri ?? (email && toIri(`mailto:${email}`)),
    ...members,
  };
}

function membersOf({ extensions = [] }: Pick<Person, "extensions">): Record<string, unknown> {
  return Object.fromEntries(extensions.flatMap(memberIn));
}

function memberIn({ name, attributes, children }: XmlElement): [[string, unknown]] | [] {
  if (name !== "json:member" || attributes?.["xmlns:json"] !== JSON_FEED) return [];
  try {
    const [key, value] = [String(attributes.key), JSON.parse(children?.join("") ?? "")];
    return [[key, key === "id" ? String(value) : value]];
  } catch {
    return [];
  }
}

function some<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined;
}
