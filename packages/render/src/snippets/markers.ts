// A marker holds a tag's place in the HTML until its snippet is rendered. It is set off by NUL, which CommonMark
// (§2.3) replaces in the writer's text, so no post can forge one.
import type { SnippetTag } from "./syntax.ts";

export interface Marker extends SnippetTag {
  /** The line of the Markdown, from 0. */
  readonly line: number;
  /** The HTML to show if the tag turns out to be text, as it is in code. */
  readonly asText: string;
}

export const MARKER = /\0([\w-]+)\0/g;

export function encodeMarker(marker: Marker): string {
  return `\0${Buffer.from(JSON.stringify(marker)).toString("base64url")}\0`;
}

export function decodeMarker(encoded: string): Marker {
  return JSON.parse(Buffer.from(encoded, "base64url").toString());
}
