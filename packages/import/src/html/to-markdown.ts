import { Markdown } from "@mismiy/render";
import { createDocument } from "@mixmark-io/domino";
import { blocksOf, dropEditorsAttributes, isElement, markLineBreaks } from "./blocks.ts";
import { normalizeHtml } from "./same-html.ts";
import { createConverter } from "./turndown.ts";

/**
 * Turns HTML into Markdown with nothing lost. Each block is converted and then rendered again, and one that does not
 * come back the same stays as HTML.
 */
export class MarkdownWriter {
  readonly #converter = createConverter();
  readonly #markdown = new Markdown();
  readonly #document = createDocument("", true);

  async convert(html: string, hasSignificantNewlines: boolean): Promise<string> {
    const root = this.#parse(html);
    dropEditorsAttributes(root);
    if (hasSignificantNewlines) markLineBreaks(root);
    const parts: string[] = [];
    let previous = "";
    for (const block of blocksOf(root)) {
      // Markdown would run two lists into one.
      if (block.nodeName === previous && /^[OU]L$/.test(previous)) parts.push("<!-- -->");
      previous = block.nodeName;
      parts.push(isElement(block) ? await this.#block(block) : `<!--${block.nodeValue}-->`);
    }
    return parts
      .filter(Boolean)
      .map((part) => `${part}\n`)
      .join("\n");
  }

  async #block(block: Element): Promise<string> {
    if (/^<p>[ \n]*<\/p>$/.test(block.outerHTML)) return "";
    const holder = this.#document.createElement("div");
    holder.appendChild(block);
    const id = block.getAttribute("id");
    const withIds = id !== null || holder.querySelector("h1[id],h2[id],h3[id],h4[id],h5[id],h6[id]") != null;
    const wanted = normalizeHtml(holder, withIds);
    const markdown = this.#converter.turndown(holder);
    // Turndown pads the marks of a list, which only some lists need.
    const tidy = markdown.replace(/^( *)(-|\d+\.) {2,3}(?=\S)/gm, "$1$2 ");
    for (const candidate of new Set([tidy, id ? `${markdown} {#${id}}` : markdown])) {
      if (normalizeHtml(this.#parse(await this.#markdown.render(candidate)), withIds) === wanted) return candidate;
    }
    return asHtmlBlock(block.outerHTML);
  }

  #parse(html: string): Element {
    const holder = this.#document.createElement("div");
    holder.innerHTML = html;
    return holder;
  }
}

/** A blank line would end the block (CommonMark §4.6), so none may be left in it. */
function asHtmlBlock(html: string): string {
  if (/^<(?:pre|script|style)\b/i.test(html)) return html;
  return html.replace(/<(pre|textarea)\b.*?<\/\1>|\n[ \t]*(?=\n)/gis, (match, element) =>
    element ? match.replace(/\n(?=[ \t]*\n)/g, "&#10;") : "",
  );
}
