import type { MarkdownIt, StateCore, Token } from "markdown-it";
import { ALERT_ATTRIBUTE } from "../html/alert-titles.ts";

/** GitHub's five kinds, each with the types of Obsidian's callouts that look like it. */
const KINDS = {
  note: "note info todo abstract summary tldr quote cite",
  tip: "tip hint success check done",
  important: "important example question help faq",
  warning: "warning attention",
  caution: "caution danger error bug failure fail missing",
};
const KIND_OF_TYPE = new Map(
  Object.entries(KINDS).flatMap(([kind, types]) => types.split(" ").map((type) => [type, kind] as const)),
);

const MARKER = /^\[!(\p{L}[\p{L}\p{N}-]*)(?:\|[^\]\n]*)?\]([+-]?)(?:[ \t]+|$)/mu;

/** `> [!WARNING]`, with Obsidian's titles and folding. It stays a quotation, which a feed reader sets off with no CSS. */
export function alerts(markdownIt: MarkdownIt): void {
  markdownIt.core.ruler.push("alerts", (state) => {
    if (!state.src.includes("[!")) return;
    const tokens: Token[] = [];
    const areFolding: boolean[] = [];
    for (let at = 0, token = state.tokens[0]; token; token = state.tokens[++at]) {
      if (token.type === "blockquote_close" && areFolding.pop()) tokens.push(tag(state, "details", -1));
      tokens.push(token);
      if (token.type !== "blockquote_open") continue;
      const paragraph = state.tokens.slice(at + 1, at + 4);
      const opening = paragraph[0]?.type === "paragraph_open" ? openAlert(state, token, paragraph) : null;
      areFolding.push(opening?.[0]?.tag === "details");
      if (!opening) continue;
      tokens.push(...opening);
      at += paragraph.length;
    }
    state.tokens = tokens;
  });
}

/** The tokens that take the place of the quotation's first paragraph, if that starts with a marker. */
function openAlert(state: StateCore, quotation: Token, paragraph: Token[]): Token[] | null {
  const inline = paragraph[1];
  const words = inline?.children ?? [];
  const [first] = words;
  // The source is tested too, so that an escaped `\[!NOTE]` stays text.
  if (!inline || first?.type !== "text" || MARKER.exec(inline.content)?.index !== 0) return null;
  const [marker, written = "", fold] = MARKER.exec(first.content) ?? [];
  if (!marker) return null;
  const type = written.toLowerCase();
  quotation.attrJoin("class", `markdown-alert markdown-alert-${KIND_OF_TYPE.get(type) ?? "note"}`);

  first.content = first.content.slice(marker.length);
  const lineEnd = words.findIndex((word) => word.type.endsWith("break") && word.level === 0);
  const title = lineEnd === -1 ? words : words.slice(0, lineEnd);
  inline.children = words.slice(title.length + 1);
  const strong = tag(state, "strong", 1, false);
  if (title.length === 1 && first.content === "") {
    first.content = type.replace(/^./u, (letter) => letter.toUpperCase());
    strong.attrSet(ALERT_ATTRIBUTE, type);
  }

  const element = fold ? "summary" : "p";
  const titleStart = tag(state, element, 1);
  titleStart.attrSet("class", "markdown-alert-title");
  const titleText = Object.assign(new state.Token("inline", "", 0), {
    map: inline.map,
    children: [strong, ...title, tag(state, "strong", -1, false)],
  });
  if (inline.map) inline.map = [inline.map[0] + 1, inline.map[1]];
  const details = fold ? [tag(state, "details", 1)] : [];
  if (fold === "+") details[0]?.attrSet("open", "");
  return [...details, titleStart, titleText, tag(state, element, -1), ...(inline.children.length > 0 ? paragraph : [])];
}

function tag(state: StateCore, name: string, nesting: 1 | -1, block = true): Token {
  return Object.assign(new state.Token(`alert_${nesting === 1 ? "open" : "close"}`, name, nesting), { block });
}
