import GithubSlugger from "github-slugger";
import type { MarkdownIt, Token } from "markdown-it";

/** Gives each heading the id that GitHub would, so that links copied from there keep working. */
export function headingIds(markdownIt: MarkdownIt): void {
  markdownIt.core.ruler.push("heading_ids", ({ tokens }) => {
    let slugger: GithubSlugger | undefined;
    tokens.forEach((token, at) => {
      if (token.type !== "heading_open" || token.attrGet("id")) return;
      const words = tokens[at + 1]?.children ?? [];
      slugger ??= new GithubSlugger();
      const text = textOf(words);
      token.attrSet("id", takeOwnId(words) ?? slugger.slug(/[\p{L}\p{N}]/u.test(text) ? text : "section"));
    });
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
function takeOwnId(words: readonly Token[]): string | null {
  const last = words.at(-1);
  const found =
    last?.type === "text" && last.content.endsWith("}") && / ?\{#([\p{L}\p{N}_:.-]+)\}$/u.exec(last.content);
  if (!last || !found) return null;
  last.content = last.content.slice(0, found.index);
  return found[1] ?? null;
}
