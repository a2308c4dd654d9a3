// Obsidian's `%%comments%%`. One may span any blocks, so they are cut from the source before it is rendered.
import createMarkdownIt, { type MarkdownIt, type Token } from "markdown-it";
import footnotePlugin from "markdown-it-footnote";
import { deepNesting } from "./deep-nesting.ts";
import { sizeLimit } from "./size-limit.ts";

export interface Uncommented {
  readonly markdown: string;
  /** For each of its lines, the line of the original. Both count from 0. */
  readonly sourceLines: readonly number[];
  /** The original's line on which a comment starts that never ends. It hides the rest, as it does in Obsidian. */
  readonly unclosedLine: number | null;
}

const MARK = "%%";
// A backslash escapes the mark, unless it is itself escaped.
const OPENER = /%%(?<=(?<!\\)(?:\\\\)*%%)/g;
const NEXT_COMMENT = /[ \t]*%%/y;
const CODE_SPAN = /(?<![`\\])`[^`\n]+`(?!`)/g;
const NUMBERED_MARK = /%%\uE000(\d+)\uE001/g;
const RAW_CODE = /<(pre|code|script|style)[\s>].*?<\/\1>/gis;

let parser: MarkdownIt | undefined;

export function withoutComments(markdown: string): Uncommented {
  let result: Uncommented = { markdown, sourceLines: markdown.split("\n").map((_, at) => at), unclosedLine: null };
  // Cutting a comment can change what is code after it, so the rest is looked at again until none is left.
  for (let next = cutComments(result); next; next = cutComments(result)) result = next;
  return result;
}

/** For plain text, such as a title. */
export function textWithoutComments(text: string): string {
  return text.includes(MARK) ? text.replace(/ ?%%.*?%%/gs, "").trim() : text;
}

/** Null if there are none. */
function cutComments({ markdown, sourceLines, unclosedLine }: Uncommented): Uncommented | null {
  let kept = "";
  let done = 0;
  let line = 0;
  let hasCutLines = false;
  const keptLines = [sourceLines[0] ?? 0];
  const keepUpTo = (end: number): void => {
    for (let at = done; at < end; at++) if (markdown[at] === "\n") keptLines.push(sourceLines[++line] ?? 0);
    kept += markdown.slice(done, end);
  };

  for (const opener of marksOutsideCode(markdown)) {
    if (opener < done) continue;
    // A comment's lines can end a list, and make the indented comment after it look like code.
    if (hasCutLines && markdown.indexOf(MARK, done) !== opener) break;
    const closer = closerOf(markdown, opener);
    const [start, end] = withOwnSpace(markdown, opener, closer === -1 ? markdown.length : closer + MARK.length, done);
    keepUpTo(start);
    if (closer === -1) unclosedLine = sourceLines[line] ?? 0;
    const comment = markdown.slice(start, end);
    line += comment.split("\n").length - 1;
    if (start === 0 || markdown[start - 1] === "\n") keptLines[keptLines.length - 1] = sourceLines[line] ?? 0;
    done = end;
    hasCutLines ||= comment.includes("\n");
    if (/`|~~~|<(?:pre|code|script|style)/i.test(comment.replace(CODE_SPAN, ""))) break;
  }
  if (done === 0) return null;
  keepUpTo(markdown.length);
  return { markdown: kept, sourceLines: keptLines, unclosedLine };
}

/** Comments with only spaces between them count as one. -1 if the first never ends. */
function closerOf(markdown: string, opener: number): number {
  let closer = markdown.indexOf(MARK, opener + MARK.length);
  while (closer !== -1) {
    NEXT_COMMENT.lastIndex = closer + MARK.length;
    const next = NEXT_COMMENT.test(markdown) ? markdown.indexOf(MARK, NEXT_COMMENT.lastIndex) : -1;
    if (next === -1) break;
    closer = next;
  }
  return closer;
}

/** A comment that has its lines to itself takes them with it, so that it does not split a list, table or paragraph. */
function withOwnSpace(markdown: string, start: number, end: number, earliest: number): [start: number, end: number] {
  let before = start;
  while (before > earliest && " \t>".includes(markdown.charAt(before - 1))) before--;
  let after = end;
  while (markdown[after] === " " || markdown[after] === "\t") after++;
  const startsLine = before === 0 || markdown[before - 1] === "\n";
  if (startsLine && markdown[after] === "\n") return [before, after + 1];
  if (startsLine) return [start, after];
  return [
    start > earliest && markdown[start - 1] === " " && !/[\p{L}\p{N}]/u.test(markdown.charAt(end)) ? start - 1 : start,
    end,
  ];
}

/** Only a parser can tell what is code, so each mark gets its offset written after it, and is looked for in the tokens. */
function marksOutsideCode(markdown: string): number[] {
  const offsets = new Set(Array.from(markdown.matchAll(OPENER), ({ index }) => index));
  if (offsets.size === 0) return [];
  if (!parser) {
    parser = createMarkdownIt({ html: true }).use(footnotePlugin).use(deepNesting).use(sizeLimit);
    // That rule would drop the footnotes that nothing refers to, and their code with them.
    parser.core.ruler.disable("footnote_tail");
  }
  const isCode = (text: string): void => {
    for (const [, offset] of text.matchAll(NUMBERED_MARK)) offsets.delete(Number(offset));
  };
  const visit = ({ type, content, children }: Token): void => {
    if (type === "fence" || type === "code_block" || type === "code_inline") isCode(content);
    else if (type === "html_block") content.match(RAW_CODE)?.forEach(isCode);
    else if (children) {
      children.forEach(visit);
      const asHtml = children.filter((child) => child.type === "text" || child.type === "html_inline");
      const html = asHtml.map((child) => (child.type === "text" ? child.content.replaceAll("<", "") : child.content));
      html.join("").match(RAW_CODE)?.forEach(isCode);
    }
  };
  const numbered = markdown.replace(OPENER, (_, offset: number) => `${MARK}\uE000${offset}\uE001`);
  const env: { footnotes?: { list?: { tokens?: Token[] }[] } } = {};
  parser.parse(numbered, env).forEach(visit);
  for (const { tokens } of env.footnotes?.list ?? []) tokens?.forEach(visit);
  return [...offsets];
}
