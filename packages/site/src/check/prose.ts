// Markup that was meant to do something, and shows on the page as text.
import type { Report } from "@mismiy/core";
import type { LoadedSite } from "../outputs/loaded-site.ts";
import { localPathFault } from "./local-paths.ts";
import { proseFinder } from "./source-text.ts";

const NOT_PROSE = /<(code|pre|script|style|kbd|samp)[\s>].*?<\/\1>|<!--.*?-->/gis;
const TEMPLATE_TAG = new RegExp(
  [
    /\{%.{0,1000}?%\}/,
    /\{\{[<%].{0,1000}?[>%]\}\}/,
    /\{\{-? *[\w$]*\.[a-z][^{}\n]{0,200}\}\}/,
    // In TeX, such as `\frac{{a}}{b}`, the braces follow a command, a mark or another brace.
    /(?<![\w^{}])\{\{-? *[a-z_$"'][^{}\n\\]{0,200}\}\}/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "i",
);
// markdown-it makes no link of a file: URL, so an inline link, a definition or an autolink stays as it was typed.
const FILE_LINK = /(?<=\]\( ?<?|\]: {1,4}<?|<)file:[/\\][^\s<>)]+/gi;

export async function checkProse(site: LoadedSite, report: Report): Promise<void> {
  for (const article of site.plan.site.shown) {
    const html = await site.sources.html(article);
    if (!/\{[{%]|file:/i.test(html)) continue;
    const prose = html
      .replace(NOT_PROSE, " ")
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replaceAll("&quot;", '"')
      .replaceAll("&amp;", "&");
    const placeOf = proseFinder(site, article.file);
    const tag = TEMPLATE_TAG.exec(prose)?.[0];
    if (tag) {
      const cause = `“${tag}” is a tag for another generator, and shows on the page as it is.`;
      report.warn(placeOf(tag), cause, "Replace it with Markdown or HTML.");
    }
    for (const url of new Set(prose.match(FILE_LINK))) {
      const fault = localPathFault(url);
      if (fault) report.error(placeOf(url), fault.cause, fault.remedy);
    }
  }
}
