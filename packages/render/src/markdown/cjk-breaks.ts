import type { MarkdownIt, Token } from "markdown-it";

// V8 knows at once that a string of one-byte characters cannot match this.
const MAY_HAVE_CJK = /[\u2e80-\uffef]/;
// The ranges hold the two languages' punctuation and the fullwidth and halfwidth forms, without halfwidth Hangul.
const CHINESE_OR_JAPANESE =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\u3000-\u30ff\ufe10-\ufe19\ufe30-\ufe6b\uff01-\uff9f\uffe0-\uffe6]/u;
// Many scripts share these accents, quotation marks, dashes and dots, so the character beyond them decides.
const SHARED = /[\p{M}‘’“”—―…‥·]/u;
// Only so much of the text on each side of a break is looked at.
const REACH = 16;

/** Chinese and Japanese have no spaces between words, so a line's end between two of their characters is not one. */
export function cjkBreaks(markdownIt: MarkdownIt): void {
  markdownIt.core.ruler.push("cjk_breaks", ({ src, tokens }) => {
    // With `breaks`, which a plugin may set, each line's end is meant to show.
    if (markdownIt.options.breaks || !MAY_HAVE_CJK.test(src)) return;
    for (const { children, content } of tokens) {
      if (children && content.includes("\n") && !isKorean(content)) joinLines(children);
    }
  });
  markdownIt.renderer.rules.joined_break = () => "";
}

/** Korean has spaces between words, even those that it writes in Chinese characters. */
function isKorean(text: string): boolean {
  const hangul = text.match(/\p{sc=Hangul}/gu)?.length ?? 0;
  return hangul > 0 && hangul * 2 >= (text.match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/gu)?.length ?? 0);
}

function joinLines(tokens: readonly Token[]): void {
  tokens.forEach((token, at) => {
    if (token.children) joinLines(token.children);
    if (token.type === "softbreak" && isCjkBeside(tokens, at, -1) && isCjkBeside(tokens, at, 1)) {
      token.type = "joined_break";
    }
  });
}

/** Looks past tags and footnote marks, to the nearest character on one side. */
function isCjkBeside(tokens: readonly Token[], from: number, step: 1 | -1): boolean {
  for (let at = from + step, token = tokens[at]; token; at += step, token = tokens[at]) {
    const { type, content, nesting } = token;
    if (type === "text" || type === "code_inline") {
      const characters = step === 1 ? [...content.slice(0, REACH)] : [...content.slice(-REACH)].reverse();
      const nearest = characters.find((character) => !SHARED.test(character));
      if (nearest !== undefined) return CHINESE_OR_JAPANESE.test(nearest);
    } else if (nesting === 0 && type !== "html_inline" && type !== "footnote_ref") return false;
  }
  return false;
}
