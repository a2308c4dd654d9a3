import type { MarkdownIt, StateCore, Token } from "markdown-it";
import footnotePlugin from "markdown-it-footnote";

/** A footnote that is used, as the plugin records it. One that was written inline has tokens in place of a label. */
interface Note {
  readonly label?: string;
  readonly count?: number;
  readonly content?: string;
  readonly tokens?: Token[];
}

/** The plugin's own last step copies all of a post's tokens once for each footnote, so it is replaced. */
export function footnotes(markdownIt: MarkdownIt): void {
  markdownIt.use(footnotePlugin).core.ruler.at("footnote_tail", moveNotesToEnd);
}

function moveNotesToEnd(state: StateCore): void {
  const recorded = state.env.footnotes as { list?: Note[] } | undefined;
  if (!recorded) return;
  const { tokens, definitions } = takeDefinitions(state.tokens);
  state.tokens = tokens;
  if (!recorded.list) return;

  const add = (type: string, nesting: Token["nesting"], meta: Token["meta"] = null): void => {
    tokens.push(Object.assign(new state.Token(type, "", nesting), { meta }));
  };
  add("footnote_block_open", 1);
  for (const [id, note] of recorded.list.entries()) {
    const { label, count } = note;
    add("footnote_open", 1, { id, label });
    for (const token of label === undefined ? paragraphOf(note, state) : (definitions.get(label) ?? [])) {
      tokens.push(token);
    }
    // The links back to the text go inside the last paragraph.
    const paragraphEnd = tokens.at(-1)?.type === "paragraph_close" ? tokens.pop() : undefined;
    for (let subId = 0; subId < (count || 1); subId++) add("footnote_anchor", 0, { id, subId, label });
    if (paragraphEnd) tokens.push(paragraphEnd);
    add("footnote_close", -1);
  }
  add("footnote_block_close", -1);
}

function takeDefinitions(all: readonly Token[]): { tokens: Token[]; definitions: Map<string, Token[]> } {
  const tokens: Token[] = [];
  const definitions = new Map<string, Token[]>();
  const open: Token[][] = [];
  for (const token of all) {
    if (token.type === "footnote_reference_open") {
      const definition: Token[] = [];
      definitions.set((token.meta as { label: string }).label, definition);
      open.push(definition);
    } else if (token.type === "footnote_reference_close") open.pop();
    else (open.at(-1) ?? tokens).push(token);
  }
  return { tokens, definitions };
}

function paragraphOf({ content, tokens }: Note, state: StateCore): Token[] {
  return [
    Object.assign(new state.Token("paragraph_open", "p", 1), { block: true }),
    Object.assign(new state.Token("inline", "", 0), { content, children: tokens }),
    Object.assign(new state.Token("paragraph_close", "p", -1), { block: true }),
  ];
}
