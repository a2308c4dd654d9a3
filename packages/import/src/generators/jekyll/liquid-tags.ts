// Replaces the Liquid in one document with plain text and snippet calls.

import { posix } from "node:path";
import type { Conversion } from "../../old-blog.ts";
import { codeRanges, fencedCode } from "../code-spans.ts";
import { dedent } from "../dedent.ts";
import type { Config } from "./config.ts";
import { type Call, embed, parseCall } from "./embeds.ts";
import type { Entry } from "./entries.ts";
import { type Renderer, render, renderPlain, sourceOf } from "./liquid-logic.ts";
import { parseLiquid, type Tag } from "./liquid-parser.ts";
import { type LiquidValues, pageValues, type Scope, withUnknown } from "./liquid-values.ts";
import { listedItems } from "./listed-items.ts";

export interface Site {
  readonly config: Config;
  readonly values: LiquidValues;
  /** The document that `link` or `post_url` means by this name. */
  find(name: string): Entry | undefined;
  /** The text of a file in Jekyll's `source` folder. */
  read(name: string): string | undefined;
}

interface Context {
  readonly entry: Entry;
  readonly site: Site;
  readonly conversion: Conversion;
  /** Shields finished Markdown from the conversion of the text around it. */
  readonly protect: (markdown: string) => string;
  readonly budget: { steps: number };
  readonly depth: number;
}

const ENDS_IN_BLOCK_TAG = /<(?:div|aside|section|blockquote|figcaption|details|\/summary|\/h\d)\b[^<>]*>\s*$/;
const MAX_INCLUDE_DEPTH = 10;
const LOGIC = /^(?:end.*|else|elsif|when|break|continue|cycle|increment|decrement|tablerow|liquid)$/;

export function convertLiquid(entry: Entry, site: Site, conversion: Conversion, protect: Context["protect"]): string {
  const scope = withUnknown({ site: site.values.site, page: pageValues(entry) }, ["paginator", "content", "jekyll"]);
  const budget = { steps: 50_000 + entry.body.length };
  return convert(entry.body, scope, { entry, site, conversion, protect, budget, depth: 0 }, false);
}

function convert(text: string, scope: Scope, context: Context, isAllCode: boolean): string {
  const { site, conversion, protect, budget } = context;
  const code = new Uint8Array(text.length).fill(isAllCode ? 1 : 0);
  for (const [start, end] of codeRanges(text)) code.fill(1, start, end);
  const comment = (content: string, tag: Tag): string => (code[tag.offset] ? "" : protect(htmlComment(content)));

  const renderer: Renderer = {
    values: site.values,
    budget,
    empty(tag) {
      if (!/^(?:site|page|include)\./.test(tag.markup)) {
        conversion.warn(
          `${tag.original} has no value, so it shows nothing, as on the old site.`,
          "Put it back if readers should see it.",
        );
      }
    },
    markdown(tag, content) {
      const isInHtml = ENDS_IN_BLOCK_TAG.test(text.slice(Math.max(0, tag.offset - 500), tag.offset));
      if (code[tag.offset] || !isInHtml || context.entry.format !== "markdown") return content;
      // The conversion from kramdown sets the content of such an element apart, so that it is read as Markdown.
      return `<div markdown="1">${dedent(content)}</div>`;
    },
    unknown(tag, inner) {
      conversion.warn(
        `${tag.original} could not be worked out.`,
        "Write what it showed. Outside code, the original is in an HTML comment.",
      );
      // A loop's body means nothing without its items, but a condition's may be prose.
      if (!tag.children || /^(?:for|tablerow)$/.test(tag.name)) return comment(sourceOf([tag]), tag);
      return comment(tag.original, tag) + render(tag.children, inner, renderer);
    },
    other(tag, inner, before) {
      const { name, children } = tag;
      if (name === "comment" || name === "#") return children ? comment(sourceOf(children), tag) : "";
      if (LOGIC.test(name)) throw new Error("This logic is not supported.");
      const markup = renderPlain(parseLiquid(tag.markup), inner, site.values);
      if (markup === undefined) throw new Error("An argument is not known.");
      if (name === "link" || name === "post_url") return link(markup, before, context);
      if (children && /^(?:highlight|codeblock)$/.test(name)) {
        const content = convert(sourceOfCode(tag, text), inner, context, true);
        const language =
          name === "highlight"
            ? /^\S*/.exec(markup)?.[0]
            : /lang:(\S+)|\.(\w+)(?:\s|$)/.exec(markup)?.slice(1).join("");
        return code[tag.offset] ? content : codeBlock(content, language ?? "", indentAt(text, tag.offset), context);
      }
      const isInclude = /^include(?:_relative|_cached)?$/.test(name);
      const lookUp = (word: string): string => {
        const value = /^[a-z_][\w.[\]-]*$/i.test(word) ? site.values.evaluate(word, inner) : undefined;
        return typeof value === "string" || typeof value === "number" ? String(value) : word;
      };
      let call: Call = parseCall(name, isInclude ? markup.replace(/^\S+/, "") : markup, lookUp);
      let html: string | undefined;
      if (isInclude) {
        const file = /^\S*/.exec(markup)?.[0] ?? "";
        const folder =
          name === "include_relative"
            ? posix.dirname(context.entry.name)
            : String(site.config.values.includes_dir ?? "_includes");
        const template = site.read(posix.join(folder, file));
        const included = Object.defineProperties(
          {},
          {
            ...Object.getOwnPropertyDescriptors(inner),
            include: { value: call.named, enumerable: true, configurable: true },
          },
        );
        const isText = !/\.(?:html?|liquid|svg)$/.test(file) && posix.extname(file) !== "";
        if (
          template !== undefined &&
          (code[tag.offset] || isText || name === "include_relative" || !/<[a-z]/i.test(template))
        ) {
          if (context.depth >= MAX_INCLUDE_DEPTH) throw new Error("The file includes itself.");
          const inlined = convert(
            template,
            included,
            { ...context, depth: context.depth + 1 },
            Boolean(code[tag.offset]),
          );
          // What an include assigns is seen by the text after it.
          const { include: _, ...assigned } = Object.getOwnPropertyDescriptors(included);
          Object.defineProperties(inner, assigned);
          return inlined;
        }
        html = renderPlain(parseLiquid(template ?? ""), included, site.values);
        call = { ...call, name: posix.parse(file).name };
      }
      if (code[tag.offset]) throw new Error("Snippets are not expanded in code.");
      const result =
        (isInclude && listedItems(call, context.entry.metadata, site.config.base)) ||
        embed(call, site.config.base, html);
      if (typeof result === "string") return protect(result) + render(children ?? [], inner, renderer);
      const opening = protect(conversion.openSnippet(result));
      if (!children) return opening;
      const content = render(children, inner, renderer);
      const closing = protect(conversion.closeSnippet(result.name));
      if (!content.includes("\n")) return opening + content + closing;
      const indent = indentAt(text, tag.offset);
      return `${opening}\n${indented(dedent(content), indent)}\n${indent}${closing}`;
    },
  };
  return render(parseLiquid(text), scope, renderer);
}

/** The text inside a paired tag as it was typed, with any `raw` tags, which the parser removes. */
function sourceOfCode(tag: Tag, text: string): string {
  const start = tag.offset + tag.original.length;
  const stops = new RegExp(`\\{%-?\\s*(raw|endraw|end${tag.name})\\s*-?%\\}`, "g");
  stops.lastIndex = start;
  let isRaw = false;
  for (let stop = stops.exec(text); stop; stop = stops.exec(text)) {
    if (stop[1]?.endsWith("raw")) isRaw = stop[1] === "raw";
    else if (!isRaw) return text.slice(start, stop.index);
  }
  return sourceOf(tag.children ?? []);
}

function link(markup: string, before: string[], { site, conversion }: Context): string {
  const name = markup.replace(/^["']?\/?|["']$/g, "");
  const target = site.find(name);
  const { origin = "", base } = site.config;
  // Before Jekyll 4 these tags left out the sub-path, so posts put it, and often the host, in front of them.
  for (const prefix of ["/", base, origin + base, origin]) if (prefix && before.at(-1) === prefix) before.pop();
  if (!target && !posix.extname(name))
    conversion.warn(`It links to “${name}”, which is not a post.`, "Correct the link.");
  return (target && conversion.linkTo(target.source)) ?? encodeURI(base + (target?.path ?? `/${name}`));
}

function codeBlock(content: string, language: string, indent: string, { entry, protect }: Context): string {
  const code = indent ? dedent(content) : content.replace(/^\s*\n/, "").trimEnd();
  if (entry.format !== "markdown") return `\n\n${protect(`\n\n${fencedCode(code, language)}\n\n`)}\n\n`;
  return `\n${indented(fencedCode(code, language), indent)}\n`;
}

function indentAt(text: string, offset: number): string {
  return /(?:^|\n)([ \t>]*)$/.exec(text.slice(Math.max(0, offset - 80), offset))?.[1] ?? "";
}

function indented(text: string, indent: string): string {
  return text.replace(/^/gm, indent);
}

/** A blank line would end a comment that starts inside a paragraph. */
function htmlComment(text: string): string {
  return `<!-- ${text
    .trim()
    .replace(/--(?=!?>)/g, "- -")
    .replace(/\s*\n\s*/g, " ")} -->`;
}
