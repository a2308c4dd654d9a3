// Reads Hugo's shortcode syntax. Hugo expands shortcodes before Markdown, and so inside code too.
import { codeRanges } from "../code-spans.ts";
import type { Shortcode } from "../shortcodes/shortcode.ts";
import { rangeFinder, TextBuilder } from "../shortcodes/text-builder.ts";

const TAG =
  /\{\{([<%])\s*\/\*((?:(?!\{\{[<%]\s*\/\*)[\s\S])*?)\*\/\s*([>%])\}\}|\{\{[<%]\s*(\/\s*)?([\p{L}\w][\p{L}\w./-]*)(?![\p{L}\w.-])((?:"(?:\\.|[^"\\])*"|`[^`]*`|(?!\{\{)[^"`])*?)[>%]\}\}/gu;
const ARGUMENT = /(?:([\w-]+)\s*=\s*)?(?:"((?:\\.|[^"\\])*)"|`([^`]*)`|(\S+))/g;
/** What these enclose is code, whatever it looks like. */
const CODE = /^(highlight|code|mermaid)$/;
/** No real page nests so deeply, and a limit keeps a bad one from filling the stack. */
const DEEPEST = 50;

export type Expand = (shortcode: Shortcode, isInCode: boolean) => string;

export function expandShortcodes(text: string, expand: Expand): string {
  const tags = [...text.matchAll(TAG)];
  const closers = pairUp(tags);
  const isCode = rangeFinder(codeRanges(text));

  function convert(first: number, last: number, start: number, depth: number, isAllCode: boolean): string {
    const builder = new TextBuilder();
    let done = start;
    for (let index = first; index < last; index++) {
      const tag = tags[index] as RegExpExecArray;
      const [whole, opening, escaped, closing, slash, name = "", rest = ""] = tag;
      const isInCode = isCode(tag.index) || isAllCode;
      builder.add(text.slice(done, tag.index));
      done = tag.index + whole.length;
      if (escaped !== undefined) builder.addLiteral(`{{${opening}${escaped}${closing}}}`, isInCode);
      else if (!slash) {
        const closer = depth < DEEPEST ? closers.get(index) : undefined;
        let inner: string | undefined;
        if (closer !== undefined) {
          inner = convert(index + 1, closer, done, depth + 1, isInCode || CODE.test(name));
          const end = tags[closer] as RegExpExecArray;
          done = end.index + end[0].length;
          index = closer;
        }
        builder.addShortcode(expand({ name: name.replace(/\/$/, ""), ...argumentsOf(rest), inner }, isInCode));
      }
    }
    builder.add(text.slice(done, tags[last]?.index));
    return builder.text;
  }
  return convert(0, tags.length, 0, 0, false);
}

/** Maps the index of each opening tag that has a closing one to the index of that. */
function pairUp(tags: readonly RegExpExecArray[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: { name: string; index: number }[] = [];
  const counts = new Map<string, number>();
  for (const [index, { 4: slash, 5: name, 6: rest = "" }] of tags.entries()) {
    if (!name || /(^|["\s])\/\s*$/.test(rest)) continue;
    if (!slash) {
      open.push({ name, index });
      counts.set(name, (counts.get(name) ?? 0) + 1);
    } else if (counts.get(name)) {
      for (let top = open.pop(); top; top = open.pop()) {
        counts.set(top.name, (counts.get(top.name) ?? 1) - 1);
        if (top.name !== name) continue;
        closers.set(top.index, index);
        break;
      }
    }
  }
  return closers;
}

function argumentsOf(text: string): Pick<Shortcode, "positional" | "named"> {
  const positional: string[] = [];
  const named: Record<string, string> = {};
  for (const [, key, quoted, raw, bare] of text.replace(/(^|["\s])\/\s*$/, "$1").matchAll(ARGUMENT)) {
    const value = quoted?.replaceAll('\\"', '"') ?? raw ?? bare ?? "";
    if (key) named[key] = value;
    else positional.push(value);
  }
  return { positional, named };
}
