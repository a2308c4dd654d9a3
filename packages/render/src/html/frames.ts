import { applyEdits, type Edit, scanHtml } from "./tags.ts";

/**
 * Wraps each outermost table and code block in a `div` that a theme can make scroll sideways. CSS alone cannot do
 * this, because a region that scrolls must also take the keyboard's focus (WCAG 2.1.1).
 */
export function frameWideBlocks(html: string): string {
  if (!/<(?:pre|table)/i.test(html)) return html;
  const edits: Edit[] = [];
  let depth = 0;
  let opened = 0;
  scanHtml(html, ({ name, closes, start, end }) => {
    if (name !== "pre" && name !== "table") return;
    if (!closes && depth++ === 0) opened = start;
    if (closes && depth > 0 && --depth === 0) {
      edits.push({ start: opened, end: opened, text: `<div class="frame frame-${name}" tabindex="0">` });
      edits.push({ start: end, end, text: "</div>" });
    }
  });
  return applyEdits(html, edits);
}
