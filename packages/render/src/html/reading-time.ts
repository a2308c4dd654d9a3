// Usual speeds for silent reading by adults.
const WORDS_A_MINUTE = 230;
const CHARACTERS_A_MINUTE = 400;

// These scripts put no spaces between words, so they are counted by the character.
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ー]/gu;

/** How many minutes the text of some HTML takes to read, and never less than one. */
export function readingMinutes(html: string): number {
  // Inline tags are dropped without a trace, so that they do not split a word.
  const text = html.replace(/<(script|style|svg|annotation)\b.*?(?:<\/\1>|$)|<[^<>]*>/gs, "");
  const characters = text.match(UNSPACED)?.length ?? 0;
  const words = (characters > 0 ? text.replace(UNSPACED, " ") : text).match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
  return Math.max(1, Math.round(words / WORDS_A_MINUTE + characters / CHARACTERS_A_MINUTE));
}
