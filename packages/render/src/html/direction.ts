import { applyEdits, type Edit, scanHtml } from "./tags.ts";

/** For HTML that is shown without the theme, as in a feed reader. Code still runs from left to right. */
export function rightToLeft(html: string): string {
  const edits: Edit[] = [];
  if (/<(?:pre|code)/i.test(html)) {
    scanHtml(html, ({ name, closes, attributes, start }) => {
      if (closes || (name !== "pre" && name !== "code")) return;
      if (attributes.some((attribute) => attribute.name === "dir")) return;
      const afterName = start + 1 + name.length;
      edits.push({ start: afterName, end: afterName, text: ' dir="ltr"' });
    });
  }
  return `<div dir="rtl">${applyEdits(html, edits)}</div>`;
}
