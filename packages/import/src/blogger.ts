import type { ParsedEntry } from "@mismiy/feeds";
import { textIn } from "./elements.ts";
import type { Item } from "./item.ts";

const KIND_SCHEME = "http://schemas.google.com/g/2005#kind";
const TAKEOUT = /schemas\.google\.com\/blogger\/20\d\d$/;

/** Corrects an item by what a Blogger export, in the older form or Google Takeout's, says of it. */
export function readBlogger(item: Item, { categories, extensions }: ParsedEntry): Item {
  const field = (name: string): string => textIn(extensions, name, TAKEOUT);
  const marker = categories.find(({ scheme }) => scheme === KIND_SCHEME)?.term;
  const kind = (marker?.replace(/.*#/, "") ?? field("type")).toLowerCase();
  if (!kind) return item;
  const status = field("status");
  return {
    ...item,
    kind: status.includes("TRASHED") ? "deleted item" : kind === "settings" ? "setting" : kind,
    address: item.address ?? (field("filename") || undefined),
    isDraft: item.isDraft || !/^(?:|LIVE|SCHEDULED)$/.test(status),
    authors: item.authors.map((person) =>
      person.email === "noreply@blogger.com" ? { ...person, email: undefined } : person,
    ),
    tags: item.tags.filter((tag) => tag !== marker),
    summary: field("metaDescription") || item.summary,
    html: item.html.replace(/<a name=["']more["']><\/a>/, "<!--more-->"),
  };
}
