import { Markdown, type MarkdownPlugin } from "@mismiy/render";
import { MarkdownTooLarge } from "@mismiy/render/internal";
import { normalizeHtml } from "./same-html.ts";
import { type HtmlNode, parseHtml } from "./tree.ts";

/** Leaves out highlighting, which is slow, and generated heading ids, which depend on the rest of the post. */
const withoutAdditions: MarkdownPlugin = (markdownIt) => {
  markdownIt.set({ highlight: null });
  // Under another name, a fence does not make the renderer load its highlighter.
  markdownIt.renderer.rules.plain_fence = markdownIt.renderer.rules.fence;
  markdownIt.core.ruler.push("without_additions", ({ tokens }: { tokens: Token[] }) => {
    for (const [at, token] of tokens.entries()) {
      if (token.type === "fence") token.type = "plain_fence";
      if (token.type === "heading_open" && !/ \{\s*#[^{]*\}$/.test(tokens[at + 1]?.content ?? ""))
        token.attrSet("id", GENERATED_ID);
    }
  });
};

interface Token {
  type: string;
  readonly content: string;
  attrSet(name: string, value: string): void;
}

const GENERATED_ID = "\0";

export class RoundTrip {
  readonly #markdown = new Markdown([withoutAdditions]);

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
