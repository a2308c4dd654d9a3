import type { MarkdownIt, StateBlock } from "markdown-it";

// A quotation takes one level. A list takes two, since its items have a level of their own.
const MOST_LEVELS = 200;
const LEVELS_IN_LIST = 2;

/** At its limit of nesting, markdown-it drops the rest of the post. This stops short of that limit, and keeps the text. */
export function deepNesting(markdownIt: MarkdownIt): void {
  markdownIt.set({ maxNesting: MOST_LEVELS + LEVELS_IN_LIST });
  markdownIt.block.ruler.before("table", "too_deep", paragraphIfTooDeep);
}

function paragraphIfTooDeep(state: StateBlock, start: number, end: number): boolean {
  if (state.level < MOST_LEVELS) return false;
  let next = start + 1;
  while (next < end && !state.isEmpty(next) && (state.sCount[next] ?? 0) >= state.blkIndent) next++;
  const content = state.getLines(start, next, state.blkIndent, false).trim();
  state.push("paragraph_open", "p", 1).map = [start, next];
  Object.assign(state.push("inline", "", 0), { content, map: [start, next], children: [] });
  state.push("paragraph_close", "p", -1);
  state.line = next;
  return true;
}
