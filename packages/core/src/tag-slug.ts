/** The part of a tag's URL that names it. Spellings with the same slug are one tag. */
export function tagSlug(label: string): string {
  const text = label.normalize("NFC").toLowerCase();
  const slug = text
    .replace(/(?<=\p{L})\+\+/gu, "plusplus")
    .replace(/(?<=(?<![\p{L}\p{N}])\p{L})[#♯]/gu, "sharp")
    .replace(/\p{Variation_Selector}/gu, "")
    // A mark stays only with the letter that it is on.
    .match(/[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*/gu)
    ?.join("");
  if (slug) return slug;
  const symbols = [...(text.replace(/[\s\p{Variation_Selector}]/gu, "") || text)];
  return symbols.map((symbol) => `u${symbol.codePointAt(0)?.toString(16)}`).join("");
}
