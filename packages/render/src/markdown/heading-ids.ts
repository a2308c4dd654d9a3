import GithubSlugger from "github-slugger";
import type { MarkdownIt, Token } from "markdown-it";

/** Gives each heading the id that GitHub would, so that links copied from there keep working. */
export function headingIds(markdownIt: MarkdownIt): void {
  markdownIt.core.ruler.push("heading_ids", ({ tokens }) => {
    const slugger = new GithubSlugger();
    const unnamed: [heading: Token, text: string][] = [];
    // Ids that the writer chose go first, so that no generated one repeats them.
    tokens.forEach((token, at) => {
      const inline = tokens[at + 1];
      if (token.type !== "heading_open" || !inline) return;
      const id = token.attrGet("id") || takeOwnId(inline);
      if (id) {
        token.attrSet("id", id);
        slugger.occurrences[id] = 0;
      } else unnamed.push([token, textOf(inline.children ?? [])]);
    });
    for (const [heading, text] of unnamed) {
      heading.attrSet("id", slugger.slug(/[\p{L}\p{N}]/u.test(text) ? text : "section"));
    }
  });
}

function textOf(words: readonly Token[]): string {
  let text = "";
  for (const { type, content } of words) {
    if (type === "text" || type === "code_inline") text += content;
    else if (type === "softbreak") text += " ";
  }
  return text.trim();
}

/** `## Title {#own-id}`, as Hugo and Jekyll have it. */
function takeOwnId(inline: Token): string | null {
  if (/\\\{#[^{]*$/.test(inline.content)) return null;
  const last = inline.children?.at(-1);
  const found =
    last?.type === "text" && last.content.endsWith("}") && / ?\{#([\p{L}\p{N}_:.-]+)\}$/u.exec(last.content);
  if (!last || !found) return null;
  last.content = last.content.slice(0, found.index);
  return found[1] ?? null;
}
