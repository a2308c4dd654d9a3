import type { MarkdownIt, StateCore, Token } from "markdown-it";

const BOX = /^\[([ xX])\] /;

/** GFM §5.3. The item's words are the box's label, so that a screen reader can name it. */
export function taskLists(markdownIt: MarkdownIt): void {
  markdownIt.core.ruler.push("task_lists", (state) => {
    const { tokens } = state;
    tokens.forEach((item, at) => {
      if (item.type !== "list_item_open" || tokens[at + 1]?.type !== "paragraph_open") return;
      const inline = tokens[at + 2];
      const first = inline?.children?.[0];
      // The source is tested too, so that an escaped `\[x]` stays text.
      const box = inline && first?.type === "text" && BOX.test(inline.content) && BOX.exec(first.content);
      if (!box || !inline.children) return;
      first.content = first.content.slice(3);
      item.attrJoin("class", "task-list-item");
      const input = html(state, `<input type="checkbox" disabled${box[1] === " " ? "" : " checked"}>`);
      inline.children.unshift(new state.Token("label_open", "label", 1), input);
      inline.children.push(new state.Token("label_close", "label", -1));
    });
  });
}

function html(state: StateCore, content: string): Token {
  const token = new state.Token("html_inline", "", 0);
  token.content = content;
  return token;
}
