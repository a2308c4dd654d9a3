// A quick search for the start tags that have attributes. It finds what `scanHtml` does, and a property test holds it to that.
import { decodeHTMLAttribute } from "entities/decode";
import type { Attribute, Tag } from "./tags.ts";

const SPACE = String.raw` \t\n\f\r`;
/** These elements hold text in which nothing is a tag (HTML §13.2.5.2 to §13.2.5.5). */
const RAW_TEXT = "script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext";
const HOLDS_RAW_TEXT = new RegExp(`^(?:${RAW_TEXT})$`);
/** Most tags are like `<p>`, `</p>` or a span of highlighted code. Passing over them inside the pattern is what saves the time. */
const PLAIN_TAG = String.raw`(?!${RAW_TEXT})/?[a-z][a-z\d]*>|span class="[\w -]*">`;
const MARKUP = new RegExp(`<(?!${PLAIN_TAG})(?:([a-z][^${SPACE}/>]*)|[!?/])`, "gi");
/** A comment, a CDATA section, or anything else that a parser skips up to the next `>`. */
const IGNORED = /<!--(?:-?>|.*?(?:--!?>|$))|<!\[CDATA\[.*?(?:\]\]>|$)|[^>]*/sy;
const ATTRIBUTE_OR_END = new RegExp(
  `([${SPACE}/]*)(?:>|([^${SPACE}/>][^${SPACE}/>=]*)(?:[${SPACE}]*=[${SPACE}]*(?:"([^"]*)"?|'([^']*)'?|([^${SPACE}>]*)))?)`,
  "y",
);

/** Visits each start tag that has attributes, apart from a `<span>` that has only a class. */
export function scanAttributedTags(html: string, onTag: (tag: Tag) => void): void {
  for (let at = 0; ; ) {
    const markup = matchAt(MARKUP, html, at);
    if (!markup) return;
    if (markup[1] === undefined) {
      at = markup.index + (matchAt(IGNORED, html, markup.index)?.[0].length ?? 1);
      continue;
    }
    const tag = readStartTag(html, markup.index, markup[1]);
    if (!tag) return;
    if (tag.attributes.length > 0) onTag(tag);
    at = HOLDS_RAW_TEXT.test(tag.name) ? endOfRawText(html, tag) : tag.end;
  }
}

/** Null if the HTML ends inside the tag. */
function readStartTag(html: string, start: number, writtenName: string): Tag | null {
  const attributes: Attribute[] = [];
  for (let at = start + 1 + writtenName.length; ; ) {
    const match = matchAt(ATTRIBUTE_OR_END, html, at);
    if (!match) return null;
    const gap = match[1] ?? "";
    const name = match[2];
    const end = at + match[0].length;
    if (name === undefined) {
      return { name: writtenName.toLowerCase(), closes: false, selfClosing: gap.includes("/"), attributes, start, end };
    }
    const written = match[3] ?? match[4] ?? match[5] ?? "";
    const value = written.includes("&") ? decodeHTMLAttribute(written) : written;
    attributes.push({ name: name.toLowerCase(), value, start: at + gap.length, end });
    at = end;
  }
}

function endOfRawText(html: string, { name, end }: Tag): number {
  if (name === "plaintext") return html.length;
  return matchAt(new RegExp(`</${name}[${SPACE}/>]`, "gi"), html, end)?.index ?? html.length;
}

/** The position is set for each match, so a visitor may start a scan of its own. */
function matchAt(pattern: RegExp, html: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(html);
}
