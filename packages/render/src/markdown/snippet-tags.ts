import type { MarkdownIt, StateBlock, StateCore, StateInline, Token } from "markdown-it";
import { encodeMarker } from "../snippets/markers.ts";
import { readTag, type SnippetTag, TAG_END, TAG_START } from "../snippets/syntax.ts";

export interface KnownSnippets {
  has(name: string): boolean;
  /** Whether the snippet's template has an element that cannot stand in a paragraph. */
  isBlock(name: string): boolean;
}

/** A tag, and where it starts in the text of its block. */
type Found = { tag: SnippetTag; offset: number };

const MAX_TAG_LINES = 100;

/** Turns the tags of known snippets into markers. Code is parsed by other rules, so its tags are never seen. */
export function snippetTags(markdownIt: MarkdownIt, snippets: KnownSnippets): void {
  const isSnippet = (name: string): boolean => snippets.has(name);

  function blockRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
    if (!startsWithTag(state, start) || (state.sCount[start] ?? 0) - state.blkIndent >= 4) return false;
    const next = lineAfterTag(state, start, end);
    const text = state.getLines(start, next, state.blkIndent, false).trim();
    const tag = readTag(text, 0, isSnippet);
    if (tag?.source !== text || tag.kind === "malformed") return false;
    // A snippet that makes a few words belongs to its sentence, even if the lines happen to break around it. It still
    // ends a table, and a tag of several lines is read here because a line that starts with ">}}" would be a quotation.
    const endsTable = silent && state.parentType === "table";
    if (!snippets.isBlock(tag.name) && !endsTable && next === start + 1) return false;
    if (silent) return true;
    const token = state.push("snippet", "", 0);
    token.meta = { tag, offset: 0 } satisfies Found;
    token.map = [start, next];
    state.line = next;
    return true;
  }

  function inlineRule(state: StateInline, silent: boolean): boolean {
    const tag = state.src.startsWith(TAG_START, state.pos) && readTag(state.src, state.pos, isSnippet);
    if (!tag || state.pos + tag.source.length > state.posMax) return false;
    if (!silent) state.push("snippet", "", 0).meta = { tag, offset: state.pos } satisfies Found;
    state.pos += tag.source.length;
    return true;
  }

  function placeMarkers({ src, tokens }: StateCore): void {
    if (!src.includes(TAG_START)) return;
    let firstLine = 0;
    for (const block of tokens) {
      // A table's cell has no lines of its own, and takes those of its row.
      firstLine = block.map?.[0] ?? firstLine;
      const text = block.content;
      const lineOf = lineCounter(text, firstLine);
      let searchFrom = 0;
      for (const token of block.children ?? [block]) {
        if (token.type === "snippet") {
          const { tag, offset } = token.meta as Found;
          const asText = markdownIt.utils.escapeHtml(tag.source);
          token.content = encodeMarker({ ...tag, line: lineOf(offset), asText });
        } else if (token.type.startsWith("html_") && token.content.includes(TAG_START)) {
          const start = Math.max(searchFrom, text.indexOf(token.content, searchFrom));
          searchFrom = start + token.content.length;
          token.content = markRawHtml(token.content, isSnippet, (offset) => lineOf(start + offset));
        } else if (token.type === "image") keepAsText(token);
      }
    }
  }

  markdownIt.block.ruler.before("table", "snippet", blockRule, { alt: ["paragraph", "reference", "blockquote"] });
  markdownIt.inline.ruler.after("text", "snippet", inlineRule);
  markdownIt.core.ruler.push("snippet_markers", placeMarkers);
  markdownIt.renderer.rules.snippet = (tokens, at) => `${tokens[at]?.content}${tokens[at]?.block ? "\n" : ""}`;
}

function startsWithTag(state: StateBlock, line: number): boolean {
  return state.src.startsWith(TAG_START, (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0));
}

/** The line after the last one that a tag on the line `start` can reach. */
function lineAfterTag(state: StateBlock, start: number, end: number): number {
  let next = start + 1;
  for (; next < Math.min(end, start + MAX_TAG_LINES); next++) {
    const hasEnded = state.src.slice(state.bMarks[next - 1], state.eMarks[next - 1]).includes(TAG_END);
    const leavesContainer = !state.isEmpty(next) && (state.sCount[next] ?? 0) < state.blkIndent;
    if (hasEnded || leavesContainer || startsWithTag(state, next)) break;
  }
  return next;
}

function markRawHtml(html: string, isSnippet: (name: string) => boolean, lineOf: (offset: number) => number): string {
  const commentOrTag = /<!--.*?(?:-->|$)|\{\{</gs;
  let result = "";
  let done = 0;
  for (let found = commentOrTag.exec(html); found; found = commentOrTag.exec(html)) {
    const tag = readTag(html, found.index, isSnippet);
    if (!tag) continue;
    result += html.slice(done, found.index) + encodeMarker({ ...tag, line: lineOf(found.index), asText: tag.source });
    done = found.index + tag.source.length;
    commentOrTag.lastIndex = done;
  }
  return result + html.slice(done);
}

/** An image's description is plain text, with no room for a snippet's HTML. */
function keepAsText(image: Token): void {
  for (const token of image.children ?? []) {
    if (token.type === "image") keepAsText(token);
    if (token.type !== "snippet") continue;
    token.type = "text";
    token.content = (token.meta as Found).tag.source;
  }
}

/** Gives the line of each offset, which must come in order, in one pass over the text. */
function lineCounter(text: string, firstLine: number): (offset: number) => number {
  let line = firstLine;
  let at = 0;
  return (offset) => {
    for (; at < offset; at++) if (text[at] === "\n") line++;
    return line;
  };
}
