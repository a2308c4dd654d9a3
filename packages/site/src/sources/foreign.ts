import { basename, dirname } from "node:path";
import { type FoundFile, Report, readText } from "@mismiy/core";

const PAGE_OR_TEMPLATE = /\.(?:html?|xml|mkdn?|mdown|mdx|[rq]md|adoc|org|rst|textile|njk|liquid|webc|hbs|ejs|pug)$/i;
const TEMPLATE_TAG = /\{%.*?%\}|\{\{[<%].*?[>%]\}\}/;

/**
 * Whether a file beside the posts is there for another generator to read. Copied as it is, it would put its metadata,
 * and perhaps a draft, on the web.
 */
export function isForeignSource({ path, file }: FoundFile, report: Report): boolean {
  // Eleventy keeps a folder's settings in these.
  if (/\.11tydata\.\w+$/.test(path) || basename(path) === `${basename(dirname(path))}.json`) return true;
  if (!PAGE_OR_TEMPLATE.test(path) || !/^\s*(?:---|\+\+\+)/.test(readText(path, file, new Report()) ?? ""))
    return false;
  report.warn(
    { file, line: 1 },
    "The file has metadata but is not Markdown, so it was left out.",
    "If it is a post, rename it to end in .md. To publish it as it is, move it to the static folder.",
  );
  return true;
}

/** The first Liquid tag or Hugo shortcode that `html` shows outside code. */
export function foreignTagIn(html: string): string | null {
  if (!html.includes("{%") && !html.includes("{{")) return null;
  const prose = html
    .replace(/<code[ >].*?<\/code>|<!--.*?-->/gs, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">");
  return TEMPLATE_TAG.exec(prose)?.[0].replaceAll("&quot;", '"') ?? null;
}
