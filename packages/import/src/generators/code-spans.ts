const FENCE = /^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?(`{3,}(?![^\n]*`)|~{3,})[^\n]*$/gm;
const CODE_SPAN = /(?<![`\\])(`+)(?!`)(?:(?!\n[ \t]*\n)[\s\S])+?(?<!`)\1(?!`)|<(pre|code)\b[\s\S]*?<\/\2>/g;

/**
 * Applies `change` to the parts of some Markdown that are not fenced code, a code span, or inside `<pre>` or `<code>`.
 * Indented code cannot be told from a list's text without a full parse, and counts as prose.
 */
export function outsideCode(markdown: string, change: (prose: string) => string): string {
  let result = "";
  let done = 0;
  for (const [start, end] of codeRanges(markdown)) {
    result += change(markdown.slice(done, start)) + markdown.slice(start, end);
    done = end;
  }
  return result + change(markdown.slice(done));
}

/** The start and end of each piece of code, in order. */
export function codeRanges(markdown: string): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  let proseStart = 0;
  const addSpansUpTo = (end: number): void => {
    for (const span of markdown.slice(proseStart, end).matchAll(CODE_SPAN)) {
      ranges.push([proseStart + span.index, proseStart + span.index + span[0].length]);
    }
  };
  let open: { start: number; marks: string } | null = null;
  for (const { 0: line, 1: marks = "", index } of markdown.matchAll(FENCE)) {
    if (!open) {
      addSpansUpTo(index);
      open = { start: index, marks };
    } else if (marks.startsWith(open.marks) && line.trimEnd().endsWith(marks)) {
      proseStart = index + line.length;
      ranges.push([open.start, proseStart]);
      open = null;
    }
  }
  if (open) ranges.push([open.start, markdown.length]);
  else addSpansUpTo(markdown.length);
  return ranges;
}

/** A fenced code block, whose fence is longer than any in the code. */
export function fencedCode(code: string, language = ""): string {
  const longest = (code.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}
