import { Markdown, type MarkdownPlugin } from "@mismiy/render";
import { MarkdownTooLarge, withoutHighlighting } from "@mismiy/render/internal";
import { normalizeHtml } from "./same-html.ts";
import { type HtmlNode, parseHtml } from "./tree.ts";

/** Marks the heading ids that would be generated, so that they can be left out: they depend on the rest of the post. */
const markGeneratedIds: MarkdownPlugin = (markdownIt) => {
  markdownIt.core.ruler.push("mark_generated_ids", ({ tokens }: { tokens: Token[] }) => {
    for (const [at, token] of tokens.entries()) {
      if (token.type === "heading_open" && !/ \{\s*#[^{]*\}$/.test(tokens[at + 1]?.content ?? ""))
        token.attrSet("id", GENERATED_ID);
    }
  });
};

interface Token {
  readonly type: string;
  readonly content: string;
  attrSet(name: string, value: string): void;
}

const GENERATED_ID = "\0";

export class RoundTrip {
  readonly #markdown = new Markdown([withoutHighlighting, markGeneratedIds]);

  /** Whether the Markdown, when rendered, gives the block back. */
  async isFaithful(markdown: string, block: HtmlNode): Promise<boolean> {
    const html = await this.#markdown.render(markdown).catch((error: unknown) => {
      if (error instanceof MarkdownTooLarge) return null;
      throw error;
    });
    if (html === null) return false;
    const rendered = parseHtml(html.replaceAll(` id="${GENERATED_ID}"`, ""));
    return rendered !== null && normalizeHtml(rendered.childNodes) === normalizeHtml([block]);
  }
}
