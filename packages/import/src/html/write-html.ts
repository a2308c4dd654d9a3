import {
  childrenOf,
  type HtmlElement,
  type HtmlNode,
  hasDescendant,
  holdsRawText,
  isComment,
  isElement,
  isText,
  keepsSpaces,
} from "./tree.ts";

const VOID = /^(?:area|base|basefont|bgsound|br|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
const BEFORE_BLANK_LINE = /\n(?=[ \t]*\n)/g;
const BLANK_LINE = /\n[ \t]*(?=\n)/g;
/** Markdown reads on to the line that has the end of one of these, past blank lines (CommonMark §4.6). */
const READ_TO_ITS_END = /^(?:pre|script|style|textarea|#comment)$/;
const REFERENCES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\u00a0": "&nbsp;",
};

export function characterReference(character: string): string {
  return REFERENCES[character] ?? `&#${character.codePointAt(0)};`;
}

export function startTag({ nodeName, attrs }: HtmlElement): string {
  const attributes = attrs.map(
    ({ prefix, name, value }) =>
      ` ${prefix ? `${prefix}:` : ""}${name}="${value.replace(/[&"<\n\r\u00a0]/g, characterReference)}"`,
  );
  return `<${nodeName}${attributes.join("")}>`;
}

export function endTag({ nodeName }: HtmlElement): string {
  return VOID.test(nodeName) ? "" : `</${nodeName}>`;
}

/** Writes a block as HTML that Markdown will pass through whole. A blank line would end most such blocks. */
export function htmlBlock(block: HtmlNode): string {
  const isReadToItsEnd = READ_TO_ITS_END.test(block.nodeName);
  // Once an inner element has ended the block, Markdown passes through only the rest of that line.
  let isOnLastLine =
    isReadToItsEnd && isElement(block) && hasDescendant(block, ({ nodeName }) => READ_TO_ITS_END.test(nodeName));

  function writeText(value: string, isVerbatim: boolean): string {
    const text = value.replace(/[&<>\r\u00a0]|%(?=%)/g, characterReference);
    if (isOnLastLine) return text.replaceAll("\n", "&#10;");
    if (isReadToItsEnd) return text;
    return isVerbatim ? text.replace(BEFORE_BLANK_LINE, "&#10;") : text.replace(BLANK_LINE, "");
  }

  /** Nothing can be escaped in a script or a comment, so one with a blank line starts a block of its own. */
  function writeRaw(node: HtmlNode, html: string): string {
    if (node === block && isReadToItsEnd) return html;
    if (!(isOnLastLine ? /\n/ : /\n[ \t]*\n/).test(html)) return html;
    if (!READ_TO_ITS_END.test(node.nodeName)) return html.replaceAll("\n", " ");
    isOnLastLine = true;
    return `\n\n${html}`;
  }

  function write(node: HtmlNode, isVerbatim: boolean): string {
    if (isText(node)) return writeText(node.value, isVerbatim);
    if (isComment(node)) return writeRaw(node, `<!--${node.data}-->`);
    if (!isElement(node)) return "";
    const children = childrenOf(node);
    const first = children[0];
    if (holdsRawText(node)) return writeRaw(node, startTag(node) + (isText(first) ? first.value : "") + endTag(node));
    // A parser drops the first line break of these elements.
    const losesBreak = /^(?:pre|textarea|listing)$/.test(node.nodeName) && isText(first) && first.value[0] === "\n";
    const isInnerVerbatim = isVerbatim || keepsSpaces(node);
    const content = children.map((child) => write(child, isInnerVerbatim)).join("");
    return startTag(node) + (losesBreak ? "&#10;" : "") + content + endTag(node);
  }

  return write(block, false);
}

/** For HTML that is too deep to parse: one block, which Markdown passes through as it is. */
export function unparsedHtmlBlock(html: string): string {
  const kept = html
    .replace(/\r\n?/g, "\n")
    .replace(/<(pre|textarea)\b.*?(?:<\/\1>|$)|\n[ \t]*(?=\n)/gis, (match, element) =>
      element ? match.replace(BEFORE_BLANK_LINE, "&#10;") : "",
    );
  return `<div>${kept}</div>`;
}
