import { escapeHtml } from "./escape.ts";
import { plainText } from "./plain-text.ts";
import { scanHtml } from "./tags.ts";

interface Heading {
  readonly level: number;
  readonly id: string;
  readonly html: string;
}

// A link cannot hold another, and a picture or a footnote's mark belongs to the heading itself.
const LEFT_OUT = /<sup class="footnote-ref">.*?<\/sup>|<\/?(?:a|img|audio|video)(?:\s[^>]*)?>|(?<=<\w+) id="[^"]*"/gs;

/** A list of links to the headings of the two highest levels that `html` has. Null if it has none. */
export function tableOfContents(html: string): string | null {
  const headings = headingsIn(html);
  const [top, second = top] = [...new Set(headings.map(({ level }) => level))].sort();
  const sections: { heading: Heading; parts: Heading[] }[] = [];
  for (const heading of headings) {
    const section = sections.at(-1);
    if (heading.level !== top && heading.level !== second) continue;
    if (section && heading.level > section.heading.level) section.parts.push(heading);
    else sections.push({ heading, parts: [] });
  }
  const item = ({ id, html }: Heading, below = ""): string =>
    `<li><a href="#${escapeHtml(id)}">${html}</a>${below}</li>\n`;
  const list = (items: string[]): string => (items.length > 0 ? `<ol>\n${items.join("")}</ol>` : "");
  return list(sections.map(({ heading, parts }) => item(heading, list(parts.map((part) => item(part)))))) || null;
}

function headingsIn(html: string): Heading[] {
  const headings: Heading[] = [];
  let open: { id: string; end: number } | null = null;
  scanHtml(html, ({ name, closes, attributes, start, end }) => {
    if (!/^h[1-6]$/.test(name)) return;
    const words = closes && open ? html.slice(open.end, start).replace(LEFT_OUT, "").trim() : "";
    if (open && plainText(words)) headings.push({ level: Number(name[1]), id: open.id, html: words });
    const id = attributes.find((attribute) => attribute.name === "id")?.value;
    open = id ? { id, end } : null;
  });
  return headings;
}
