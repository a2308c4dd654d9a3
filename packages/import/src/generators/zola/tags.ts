// Finds the tags in a page's text: shortcodes, and the components and raw blocks that replaced them in Zola 0.23.
import { codeRanges } from "../code-spans.ts";
import type { Shortcode } from "../shortcodes/shortcode.ts";
import { rangeFinder, TextBuilder } from "../shortcodes/text-builder.ts";

const STRING = "\"[^\"]*\"|'[^']*'|`[^`]*`";
const TAG = new RegExp(
  [
    String.raw`\{(?<opening>[{%])/\*(?<escaped>(?:(?!\{[{%]/\*)[\s\S])*?)\*/(?<closing>[}%])\}`,
    String.raw`\{(?<kind>[{%])-?\s*(?<shortcode>\w+)\((?<list>(?:${STRING}|[^"'\x60(){}])*)\)\s*-?[}%]\}`,
    String.raw`\{%-?\s*end\s*-?%\}`,
    String.raw`\{(?<componentKind>[{%])-?\s*<(?<component>[\w.]+)(?<attributes>(?:${STRING}|[^"'\x60<>])*)>\s*-?[}%]\}`,
    String.raw`\{%-?\s*</(?<componentEnd>[\w.]+)>\s*-?%\}`,
    String.raw`\{%-?\s*raw\s*-?%\}(?<raw>[\s\S]*?)\{%-?\s*endraw\s*-?%\}`,
  ].join("|"),
  "g",
);
const ARGUMENT = new RegExp(String.raw`(\w+)\s*=\s*\{?\s*(${STRING}|\[(?:${STRING}|[^\]"'\x60])*\]|[^\s,}]+)`, "g");

/** `isTemplate` is true if Zola read the whole text as a template. Otherwise the newer tags in code are only examples. */
export function expandTags(
  text: string,
  isTemplate: boolean,
  expand: (shortcode: Shortcode, isInCode: boolean) => string,
): string {
  const isCode = rangeFinder(codeRanges(text));
  const open: { shortcode: Shortcode; isInCode: boolean; outer: TextBuilder }[] = [];
  let builder = new TextBuilder();
  let done = 0;
  for (const { 0: whole, groups = {}, index } of text.matchAll(TAG)) {
    const { opening, escaped, closing, component, componentEnd, raw } = groups;
    const name = groups.shortcode ?? component?.split(".").at(-1);
    const isInCode = isCode(index);
    const isNewer = (component ?? componentEnd ?? raw) !== undefined;
    builder.add(text.slice(done, index));
    done = index + whole.length;
    if (isNewer && isInCode && !isTemplate) builder.add(whole);
    else if (raw !== undefined) builder.add(raw);
    else if (escaped !== undefined) builder.add(`{${opening}${escaped}${closing}}`);
    else if (name) {
      const shortcode = { name, positional: [], named: argumentsOf(groups.list ?? groups.attributes ?? "") };
      if ((groups.kind ?? groups.componentKind) === "{") builder.addShortcode(expand(shortcode, isInCode));
      else {
        open.push({ shortcode, isInCode, outer: builder });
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
