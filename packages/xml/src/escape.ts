// Everything outside the Char production (XML 1.0 §2.2). With the `u` flag, only a lone surrogate matches its range.
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to find
const FORBIDDEN = /[\x00-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/gu;
// A scan by code unit is faster than one by code point, and most text passes it.
// biome-ignore lint/suspicious/noControlCharactersInRegex: as above
const MAYBE_FORBIDDEN = /[\x00-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/;
const NOT_PLAIN = /[^\x20\x21\x23-\x25\x27-\x3B\x3D\x3F-\x7E]/;
const NOT_ASCII = /[\x80-\u{10FFFF}]/gu;

// Below this length, escaping is cheap.
const CDATA_FROM = 1024;

/** Removes the characters that no XML 1.0 document can hold, even as references. The writer does this to all text. */
export function dropForbidden(text: string): string {
  return MAYBE_FORBIDDEN.test(text) ? text.replace(FORBIDDEN, "") : text;
}

/** Escapes a value so that a parser gives it back unchanged, but for forbidden characters. */
export function escapeValue(value: string, place: "text" | "attribute", ascii: boolean): string {
  if (!NOT_PLAIN.test(value)) return value;
  const text = dropForbidden(value);
  if (place === "text" && !ascii && suitsCdata(text)) return `<![CDATA[${text}]]>`;
  // One native pass per character beats a single pass that calls back for each match.
  let escaped = text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
  // A parser turns a literal CR into LF (§2.11), and any literal white space in an attribute into a space (§3.3.3).
  if (escaped.includes("\r")) escaped = escaped.replace(/\r/g, "&#13;");
  if (place === "attribute") escaped = escaped.replace(/"/g, "&quot;").replace(/\n/g, "&#10;").replace(/\t/g, "&#9;");
  return ascii ? escaped.replace(NOT_ASCII, (character) => `&#${character.codePointAt(0)};`) : escaped;
}

/** A CDATA section spares long markup from being copied to escape it. It cannot hold its own end, or protect a CR. */
function suitsCdata(text: string): boolean {
  return text.length >= CDATA_FROM && text.includes("<") && !text.includes("]]>") && !text.includes("\r");
}
