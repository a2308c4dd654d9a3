import type { HLJSApi } from "highlight.js";
import type { MarkdownIt, Token } from "markdown-it";

// Some grammars take far more than linear time, and nobody reads this much code in colour.
const MAX_LENGTH = 50_000;
const PLAIN = /^(?:|text|txt|plain|plaintext|none)$/i;

let library: HLJSApi | undefined;

/** Loads highlight.js the first time that a post names a language. */
export async function loadHighlighterFor(tokens: readonly Token[]): Promise<void> {
  if (library || !tokens.some(({ type, info }) => type === "fence" && !PLAIN.test(info.trim()))) return;
  // All its languages at once: some embed others, so a partial set would make the result depend on the order of posts.
  library = (await import("highlight.js")).default;
}

/** HTML with `hljs-*` classes, or nothing, which tells markdown-it to escape the code itself. */
export function highlight(code: string, info: string): string {
  const language = info.replace(/[{,:].*/, "");
  if (PLAIN.test(language) || code.length > MAX_LENGTH || !library?.getLanguage(language)) return "";
  return library.highlight(code, { language, ignoreIllegals: true }).value;
}

/** A plugin for HTML that will only be examined, where colours would cost time and tell nothing. */
export function withoutHighlighting(markdownIt: MarkdownIt): void {
  markdownIt.set({ highlight: null });
}
