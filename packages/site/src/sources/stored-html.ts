// An article's HTML as the store keeps it. The feeds' own version, if there is one, is in the same value, so that the
// two are kept and lost together.
import type { Expanded } from "@mismiy/render/internal";

// This byte never occurs in UTF-8.
const SEPARATOR = 0xff;
const encoder = new TextEncoder();

export function encodeHtml({ html, feedHtml }: Expanded): Uint8Array {
  if (feedHtml === null) return encoder.encode(html);
  const bytes = encoder.encode(`${html} ${feedHtml}`);
  bytes[Buffer.byteLength(html)] = SEPARATOR;
  return bytes;
}

export function decodeHtml(stored: Uint8Array): Expanded {
  const bytes = Buffer.from(stored.buffer, stored.byteOffset, stored.length);
  const end = bytes.indexOf(SEPARATOR);
  if (end === -1) return { html: bytes.toString(), feedHtml: null };
  return { html: bytes.toString("utf8", 0, end), feedHtml: bytes.toString("utf8", end + 1) };
}
