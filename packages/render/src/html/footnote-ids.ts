import { percentDecode } from "@mismiy/core";
import { scanAttributedTags } from "./attributed-tags.ts";
import { escapeHtml } from "./escape.ts";
import { type Attribute, applyEdits } from "./tags.ts";

// Ours are `fn1` and `fnref1`. Imported HTML may have `fn:1`, `footnote-1` or `_ftnref1`.
const FOOTNOTE_ID = /^_?(?:fn|ftn|footnote)(?:ref)?[\d:_-]/;
const MAY_HAVE_FOOTNOTE = /#_?(?:fn|ftn|footnote)/;

/**
 * Adds `suffix` to the ids of footnotes and their marks, and to the links between them, so that several posts can be
 * shown on one page. `links` holds the new links.
 */
export function withOwnFootnoteIds(html: string, suffix: () => string): { html: string; links: ReadonlySet<string> } {
  const links = new Set<string>();
  if (!html.includes("#") || !MAY_HAVE_FOOTNOTE.test(html)) return { html, links };
  const ids: Attribute[] = [];
  const hrefs: Attribute[] = [];
  scanAttributedTags(html, ({ name: tag, attributes }) => {
    if (/^h[1-6]$/.test(tag)) return;
    for (const attribute of attributes) {
      const { name, value } = attribute;
      if ((name === "id" || (name === "name" && tag === "a")) && FOOTNOTE_ID.test(value)) ids.push(attribute);
      else if (name === "href" && value.startsWith("#")) hrefs.push(attribute);
    }
  });
  const known = new Set(ids.map(({ value }) => value));
  const marks = hrefs.filter(({ value }) => known.has(percentDecode(value.slice(1))));
  const ending = suffix();
  for (const { value } of marks) links.add(value + ending);
  const edits = [...ids, ...marks]
    .sort((a, b) => a.start - b.start)
    .map(({ name, value, start, end }) => ({ start, end, text: `${name}="${escapeHtml(value + ending)}"` }));
  return { html: applyEdits(html, edits), links };
}
