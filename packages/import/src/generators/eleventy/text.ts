// Turns the body of an Eleventy template into Markdown.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Conversion } from "../../old-blog.ts";
import { removeAttributeLists } from "../attribute-lists.ts";
import { fencedCode, outsideCode } from "../code-spans.ts";
import { dedent } from "../dedent.ts";
import { type Scope, toText } from "../nunjucks/evaluate.ts";
import { readArguments } from "../nunjucks/expression.ts";
import { keepLineBreaks } from "../nunjucks/line-breaks.ts";
import {
  asComment,
  convertContainers,
  embed,
  fromHtmlTemplate,
  linkBareUrls,
  snippet,
  underSubPath,
} from "../nunjucks/markup.ts";
import { renderTemplate } from "../nunjucks/render.ts";
import { type Config, tidyPath } from "./config.ts";
import { type Page, scopeOf } from "./page.ts";
import { isFile } from "./scripts.ts";

const MAX_INCLUDES = 200;

export async function toMarkdown(page: Page, folder: string, config: Config, conversion: Conversion): Promise<string> {
  const isMarkdown = page.source.endsWith(".md");
  const engine = toText(page.data.templateEngineOverride) ?? (isMarkdown ? config.markdownEngine : page.source);
  let includes = 0;

  const render = (source: string, outer: Scope, keep: (markdown: string) => string): string =>
    renderTemplate(source, outer, {
      hasComments: engine.includes("njk"),
      unknown(original, { kind, text }) {
        const [, name, values] = (kind === "value" && /^(\w+)(\([\s\S]*\))(?:\s*\|\s*safe)?$/.exec(text)) || [];
        // A macro is to Nunjucks what a shortcode is to Eleventy.
        if (name && values) return keep(snippet(conversion, { name, ...readArguments(values, outer) }));
        return keep(asComment(conversion, original));
      },
      tag({ name, text, inner: content }, scope, inner) {
        if (name === "highlight") return keep(`\n${fencedCode(dedent(inner()), /[\w+#-]+/.exec(text)?.[0])}\n`);
        if (/^(?:markdown|md|renderTemplate|filter)$/.test(name) && content) return keep(dedent(inner()));
        const { positional, named } = readArguments(text, scope);
        if (name === "include" || name === "render") {
          const path = tidyPath(config.includes, positional[0] ?? "");
          const file = [path, `${path}.liquid`, `${path}.html`].find((candidate) => isFile(folder, candidate));
          if (!file || ++includes > MAX_INCLUDES) return keep(asComment(conversion, `{% ${name} ${text} %}`));
          const included = readFileSync(join(folder, file), "utf8");
          return render(included, (key) => (Object.hasOwn(named, key) ? named[key] : scope(key)), keep).trim();
        }
        const known = content ? null : embed(conversion, name, [...positional, ...Object.values(named)]);
        if (known) return keep(known);
        // An image shortcode takes a path on disk, which often starts with the input folder.
        const onSite = (value: string): string => {
          const path = value.replace(/^\.\//, "");
          if (!/\.\w{3,4}$/.test(path)) return value;
          return path.startsWith(`${config.input}/`) ? config.subPath + path.slice(config.input.length) : path;
        };
        const [src = named.src, alt = ""] = positional;
        if (
          /^(?:image|img|figure|picture)$/i.test(name) &&
          !content &&
          src &&
          /\.\w{3,4}$/.test(src) &&
          positional.length <= 2
        ) {
          return keep(conversion.openSnippet({ name: "figure", named: { alt, ...named, src: onSite(src) } }));
        }
        return keep(snippet(conversion, { name, positional: positional.map(onSite), named }, content && inner()));
      },
    });

  const scope = scopeOf(page.data, config);
  const isTemplate = !/^(?:false|md)$/.test(engine);
  if (!isMarkdown)
    return fromHtmlTemplate(conversion, (keep) => (isTemplate ? render(page.body, scope, keep) : page.body));
  const rendered = convertContainers(isTemplate ? render(page.body, scope, (text) => text) : page.body, conversion)
    // The highlighting plugin takes the lines to mark after the language, as in `js/2-4`.
    .replace(/^([ \t>]*`{3,}[\w+#-]+)\/[\d,/-]*$/gm, "$1");
  const markdown = config.text.includes("markdown-it-attrs") ? removeAttributeLists(rendered, "anywhere") : rendered;
  const isLinkified = config.setting("linkify") === true;
  const isRebased = /HtmlBasePlugin|feedPlugin/i.test(config.text);
  return outsideCode(config.setting("breaks") === true ? keepLineBreaks(markdown) : markdown, (prose) => {
    const linked = isLinkified ? linkBareUrls(prose) : prose;
    return isRebased ? underSubPath(linked, config.subPath) : linked;
  });
}
