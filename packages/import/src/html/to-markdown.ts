import { blocksOf, markLineBreaks } from "./blocks.ts";
import { RoundTrip } from "./round-trip.ts";
import { tidy } from "./tidy.ts";
import {
  attributeOf,
  type HtmlElement,
  type HtmlNode,
  hasOnly,
  isElement,
  isHeading,
  parseHtml,
  textOf,
} from "./tree.ts";
import { LIST_DIVIDER, needsDivider, writeBlock } from "./write-block.ts";
import { htmlBlock, unparsedHtmlBlock } from "./write-html.ts";

/**
 * Turns HTML into Markdown with nothing lost. A block that is not right by construction is rendered again, and stays as
 * HTML if it does not come back the same. A post whose elements nest too deep to parse stays as HTML altogether.
 */
export class MarkdownWriter {
  readonly #roundTrip = new RoundTrip();

  async convert(html: string, keepLineBreaks: boolean): Promise<string> {
    const root = parseHtml(html);
    if (!root) return `${unparsedHtmlBlock(html)}\n`;
    if (keepLineBreaks) markLineBreaks(root);
    tidy(root);
    const blocks = blocksOf(root);
    dropGeneratedIds(blocks.filter(isElement).filter(isHeading));
    const parts: string[] = [];
    for (const [at, block] of blocks.entries()) {
      if (needsDivider(blocks[at - 1], block)) parts.push(`${LIST_DIVIDER}\n`);
      parts.push(`${await this.#write(block)}\n`);
    }
    return parts.join("\n");
  }

  async #write(block: HtmlNode): Promise<string> {
    for (const prefersTags of [false, true]) {
      const attempt = { prefersTags, needsCheck: prefersTags };
      const markdown = writeBlock(block, attempt);
      if (markdown === null) break;
      if (!attempt.needsCheck || (await this.#roundTrip.isFaithful(markdown, block))) return markdown;
    }
    return htmlBlock(block);
  }
}

/** A heading of plain words need not name the id that a build would give it anyway. */
function dropGeneratedIds(headings: readonly HtmlElement[]): void {
  const taken = new Set<string>();
  for (const heading of headings) {
    const text = textOf(heading).trim();
    const slug = text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    const isPlain =
      hasOnly(heading, "id") && !heading.childNodes.some(isElement) && /^[a-z][!-~]*(?: [!-~]+)*$/i.test(text);
    // A build numbers the headings that repeat, so an id that ends in a number may be taken too.
    if (isPlain && attributeOf(heading, "id") === slug && !taken.has(slug) && !/-\d+$/.test(slug)) heading.attrs = [];
    taken.add(slug);
  }
}
