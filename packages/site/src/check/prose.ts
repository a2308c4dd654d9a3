// Markup that was meant to do something, and shows on the page as text.
import { lineAt, type Report } from "@mismiy/core";
import type { LoadedSite } from "../outputs/loaded-site.ts";
import { localPathFault } from "./local-paths.ts";
import { proseFinder, sourceText } from "./source-text.ts";
import { warnOfObsidianMarks } from "./wikilinks.ts";

const TERMINAL_CODE = "\u001b[";
const NOT_PROSE = /<(code|pre|script|style|kbd|samp|math)[\s>].*?<\/\1>|<!--.*?-->/gis;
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
  "gi",
);
// markdown-it makes no link of a file: URL, or of a path with a space in it, so these stay as they were typed.
const UNMADE_LINK =
  /(?<=\]\( ?<?)[^<>()"\n]{1,500}(?=>?(?: "[^"\n]*")?\))|(?<=\]: {1,4}<?|<)(?:file:|[a-z]:)[/\\][^<>"\n]+/gi;
const STARTS_AS_LOCAL = /^(?:file:|[a-z]:)[/\\]/i;
const FILE_WITH_SPACE = / .*\.(?:png|jpe?g|gif|webp|avif|svg|pdf|md|html|mp[34])$/i;

export async function checkProse(site: LoadedSite, report: Report): Promise<void> {
  for (const article of site.plan.site.shown) {
    const html = await site.sources.html(article);
    if (html.includes(TERMINAL_CODE)) {
      const text = sourceText(site, article.file);
      const line = text.includes(TERMINAL_CODE) ? lineAt(text, text.indexOf(TERMINAL_CODE)) : null;
      const cause = "The text has a terminal's colour codes, which readers see as marks like “[32m”.";
      report.warn({ file: article.file, line }, cause, "Remove them, or copy the output again with colour turned off.");
    }
    if (!/\{[{%]|\]\(|\]: |file:|\[\[|%%/i.test(html)) continue;
    const prose = html
      .replace(NOT_PROSE, " ")
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replaceAll("&quot;", '"')
      .replaceAll("&amp;", "&");
    if (!site.plan.settings.wikilinks) warnOfObsidianMarks(site, article, prose, report);
    const placeOf = proseFinder(site, article.file);
    const [tag, ...others] = new Set(prose.match(TEMPLATE_TAG));
    if (tag) {
      const cause = `“${tag}” is a tag for another generator, and shows on the page as it is.`;
      const more = others.length > 0 ? ` The text has ${others.length} more, such as “${others[0]}”.` : "";
      report.warn(placeOf(tag), cause, `Replace it with Markdown or HTML.${more}`);
    }
    for (const url of new Set(prose.match(UNMADE_LINK)?.map((it) => it.trim()))) {
      // Brackets in a formula or a signature, as in `f[0](x: int)`, can look like a link too.
      const fault = STARTS_AS_LOCAL.test(url) ? localPathFault(url) : null;
      if (fault) report.error(placeOf(url), fault.cause, fault.remedy);
      else if (FILE_WITH_SPACE.test(url) && !/\{[{%]/.test(url)) {
        const cause = `“${url}” has a space in it, so the link shows on the page as text.`;
        report.warn(placeOf(url), cause, `Put it in angle brackets: (<${url}>)`);
      }
    }
  }
}
