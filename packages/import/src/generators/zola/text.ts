// Turns a page's text into Mismiy's Markdown. Zola expands shortcodes before Markdown, and so inside code too.
import { percentDecode } from "@mismiy/core";
import type { Conversion } from "../../old-blog.ts";
import { removeAttributeLists } from "../attribute-lists.ts";
import { codeRanges, outsideCode } from "../code-spans.ts";
import { changeLinks } from "../link-targets.ts";
import { type Shortcode, shortcodeToMarkdown } from "../shortcodes/shortcode.ts";
import { rangeFinder, TextBuilder } from "../shortcodes/text-builder.ts";

const STRING = "\"[^\"]*\"|'[^']*'|`[^`]*`";
const TAG = new RegExp(
  [
    String.raw`\{([{%])/\*((?:(?!\{[{%]/\*)[\s\S])*?)\*/([}%])\}`,
    String.raw`\{([{%])-?\s*(\w+)\(((?:${STRING}|[^"'\x60(){}])*)\)\s*-?[}%]\}`,
    String.raw`\{%-?\s*end\s*-?%\}`,
  ].join("|"),
  "g",
);
const ARGUMENT = new RegExp(String.raw`(\w+)\s*=\s*(${STRING}|\[(?:${STRING}|[^\]"'\x60])*\]|[^\s,]+)`, "g");

export interface Links {
  /** The link to a path in the content folder that has no document, such as a section. */
  rootLink(path: string): string;
  /** The link to the file that a shortcode's argument names. Any other argument comes back unchanged. */
  fileLink(value: string): string;
}

export function markdownOf(body: string, { rootLink, fileLink }: Links, conversion: Conversion): string {
  function link(target: string): string {
    if (!target.startsWith("@/")) return target;
    const [path = "", fragment] = percentDecode(target.slice(2)).split("#");
    const found = conversion.linkTo(`content/${path}`);
    if (!found && path.endsWith(".md") && !path.includes("_index.")) {
      conversion.warn(`No page fits the link “${target}”.`, "Correct the link.");
    }
    return (found ?? rootLink(path.replace(/(_?index)?(\.\w\w)?\.md$/, ""))) + (fragment ? `#${fragment}` : "");
  }

  function expand(shortcode: Shortcode, isInCode: boolean): string {
    if (isInCode) {
      conversion.warn(`The shortcode “${shortcode.name}” wrote part of some code.`, "Check that code.");
      return shortcode.inner ?? "";
    }
    const named = Object.fromEntries(
      Object.entries(shortcode.named).map(([key, value]) => [key, link(fileLink(value))]),
    );
    // Each blog has its own `figure`, and the default theme's needs the picture as `src`.
    const picture = named.src ?? named.img ?? named.image ?? named.path ?? named.url;
    if (shortcode.name === "figure" && picture) named.src = picture;
    return shortcodeToMarkdown({ ...shortcode, named }, conversion);
  }

  const text = changeLinks(removeAttributeLists(body, "headings"), link).replace(
    /^([ \t>]*(?:`{3,}|~{3,})[\w+#-]*),[^`\n]*$/gm,
    "$1",
  );
  return outsideCode(expandShortcodes(text, expand), (prose) => prose.replace(/<!--\s*more\s*-->/g, "<!--more-->"));
}

function expandShortcodes(text: string, expand: (shortcode: Shortcode, isInCode: boolean) => string): string {
  const isCode = rangeFinder(codeRanges(text));
  const open: { shortcode: Shortcode; isInCode: boolean; outer: TextBuilder }[] = [];
  let builder = new TextBuilder();
  let done = 0;
  for (const { 0: whole, 1: opening, 2: escaped, 3: closing, 4: kind, 5: name, 6: list = "", index } of text.matchAll(
    TAG,
  )) {
    builder.add(text.slice(done, index));
    done = index + whole.length;
    if (escaped !== undefined) builder.add(`{${opening}${escaped}${closing}}`);
    else if (name) {
      const shortcode = { name, positional: [], named: argumentsOf(list) };
      if (kind === "{") builder.addShortcode(expand(shortcode, isCode(index)));
      else {
        open.push({ shortcode, isInCode: isCode(index), outer: builder });
        builder = new TextBuilder();
      }
    } else {
      const opener = open.pop();
      if (opener) opener.outer.addShortcode(expand({ ...opener.shortcode, inner: builder.text }, opener.isInCode));
      else builder.add(whole);
      builder = opener?.outer ?? builder;
    }
  }
  // A tag that is never closed stands alone, and the text after it stays.
  const unclosed = open.map(({ shortcode, isInCode, outer }) => outer.text + expand(shortcode, isInCode));
  return unclosed.join("") + builder.text + text.slice(done);
}

function argumentsOf(list: string): Record<string, string> {
  const unquoted = (value: string): string => value.replace(new RegExp(STRING, "g"), (quoted) => quoted.slice(1, -1));
  return Object.fromEntries(
    [...list.matchAll(ARGUMENT)].map(([, key, value = ""]) => [key, unquoted(value.replace(/^\[|\]$/g, ""))]),
  );
}
