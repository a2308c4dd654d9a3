import { percentDecode } from "@mismiy/core";

// Looking for the suffix first, and only then behind it, is many times faster than looking for the name.
const MEDIA_SUFFIX =
  /\.(?:png|jpe?g|gif|webp|avif|svg|heic|tiff?|mp[34]|m4[av]|mov|webm|ogg|opus|wav|flac|pdf|zip|csv|docx?|xlsx?|pptx?|canvas)\b/gi;
const NAME_BEFORE = /[^\n[\]<>"'`|/\\=:]*$/;
const LONGEST_NAME = 120;

/**
 * The names of files that a source mentions in any way: in a wiki link, a comment, or a tag for another tool. Since a
 * name may have spaces in it, each comes with the words that stand before it.
 */
export function mentionsIn(markdown: string): string[] {
  const found = new Set<string>();
  for (const { index, 0: suffix } of markdown.matchAll(MEDIA_SUFFIX)) {
    const before = NAME_BEFORE.exec(markdown.slice(Math.max(0, index - LONGEST_NAME), index))?.[0] ?? "";
    found.add(percentDecode(before + suffix));
  }
  if (markdown.includes("[[")) {
    for (const [, target = ""] of markdown.matchAll(/\[\[([^\n[\]|#]{1,255}\.\w+)[\]|#]/g))
      found.add(target.replace(/.*\//, ""));
  }
  return [...found];
}

/** Every name that a mention may stand for: itself, and what follows each space or bracket in it. In lower case. */
export function namesIn(mention: string): string[] {
  const text = mention.normalize().toLowerCase();
  return [text, ...Array.from(text.matchAll(/[\s(]/g), ({ index }) => text.slice(index + 1))];
}
