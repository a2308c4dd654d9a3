import { characterReference } from "./write-html.ts";

/**
 * CommonMark's marks, and those of snippets (`{{<`), heading ids (`{#`) and common extensions (`$`, `%%`, `==`). A
 * mark at the edge of the text is escaped if it could join up with what comes next to it.
 */
const MARKS =
  /[\\`*[\]$]|_(?![a-zA-Z\d])|(?<![a-zA-Z\d])_|<(?! )|(?<=\{\{)<|&(?=#?\w+;)|\{(?=:?\s*#|:?\s*\.[^{}]*\s#)|([~%=])(?=\1)|(?<=([~%=]))\2|^~|[~!^]$/g;
/** Most text has none of these, and this is much quicker to find out than whether `MARKS` matches. */
const MARK_CHARACTER = /[\\`*[\]$_<&{~%=!^]/;
const LINE_START = /^(?:[#>+=|:-]|\d+[.)](?= |$))/;

/** Markdown trims every kind of space from the ends of a line, where HTML trims only the plain ones. */
const OUTER_WIDE_SPACE = /^[^\S ]|[^\S ]$/g;

export function collapseSpaces(text: string): string {
  return text.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, " ");
}

/** Writes text, whose spaces are already collapsed, so that Markdown reads none of it as markup. */
export function escapeText(text: string, startsLine: boolean): string {
  const withoutMarks = MARK_CHARACTER.test(text) ? text.replace(MARKS, "\\$&") : text;
  const escaped = withoutMarks.replace(OUTER_WIDE_SPACE, characterReference);
  return startsLine ? escaped.replace(LINE_START, (mark) => `${mark.slice(0, -1)}\\${mark.at(-1)}`) : escaped;
}

/** What goes between the round brackets of a link or an image. */
export function linkTarget(url: string, title: string | undefined): string {
  const destination = url.replace(/[\\()<>]|&(?=#?\w+;)/g, "\\$&").replaceAll(" ", "%20");
  return title ? `${destination} "${title.replace(/[\\"<]|&(?=#?\w+;)/g, "\\$&")}"` : destination;
}
