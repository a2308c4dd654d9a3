// A post is compiled knowing nothing of the others, so its wiki links get a stand-in address that the plan replaces.
import { percentDecode, splitReference } from "@mismiy/core";
import { escapeHtml } from "./escape.ts";

// Markdown encodes the brackets of any address that a writer gives.
const PREFIX = "[[]]/";
const UNRESOLVED =
  /<(audio|video) controls src="\[\[\]\]\/.*?>(.*?)<\/\1>|<a href="\[\[\]\]\/[^"]*">(.*?)<\/a>|<img src="(\[\[\]\]\/[^"]*)"[^>]*>/gs;

export function wikiReference(name: string): string {
  return PREFIX + name.split("/").map(encodeURIComponent).join("/").replaceAll("'", "%27");
}

/** The name in a wiki link's stand-in address. Null for any other reference. */
export function wikiNameOf(reference: string): string | null {
  return reference.startsWith(PREFIX) ? splitReference(reference.slice(PREFIX.length)).path : null;
}

/** The link as a message shows it. */
export function asWritten(reference: string): string {
  return reference.startsWith(PREFIX)
    ? `[[${percentDecode(reference.slice(PREFIX.length))}]]`
    : percentDecode(reference);
}

/** A link to a note that is not published leaves its words, and a missing picture its name. */
export function withoutUnresolvedLinks(html: string): string {
  if (!html.includes(PREFIX)) return html;
  return html.replace(UNRESOLVED, (_, __, fallback?: string, words?: string, picture = "") =>
    fallback === undefined ? (words ?? escapeHtml(wikiNameOf(picture) ?? "")) : withoutUnresolvedLinks(fallback),
  );
}
