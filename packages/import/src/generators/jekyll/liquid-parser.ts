// Finds the tags of a Liquid template and pairs them. Unlike a library's parser, it accepts the tags of any plugin.

export interface Tag {
  /** Empty for an output, `{{ … }}`. */
  readonly name: string;
  readonly markup: string;
  readonly original: string;
  readonly offset: number;
  /** What is between it and its end tag, if it has one. */
  readonly children?: readonly LiquidNode[];
}

export type LiquidNode = string | Tag;

const NEVER_PAIRED = new Set(["", "else", "elsif", "when", "assign", "include"]);
const MAX_DEPTH = 100;

export function parseLiquid(text: string): LiquidNode[] {
  const tokens = tokenize(text);
  const ends = new Map<number, number>();
  const open: number[] = [];
  const names = tokens.map((token) => (typeof token === "string" ? "" : token.name));
  const endNames = new Set(names);
  names.forEach((name, index) => {
    if (name.startsWith("end")) {
      const at = open.findLastIndex((start) => `end${names[start]}` === name);
      if (at >= 0) ends.set(open.splice(at)[0] as number, index);
    } else if (!NEVER_PAIRED.has(name) && endNames.has(`end${name}`) && open.length < MAX_DEPTH) open.push(index);
  });
  const nest = (from: number, to: number): LiquidNode[] => {
    const nodes: LiquidNode[] = [];
    for (let index = from; index < to; index++) {
      const end = ends.get(index);
      nodes.push(end ? { ...(tokens[index] as Tag), children: nest(index + 1, end) } : (tokens[index] as LiquidNode));
      index = end ?? index;
    }
    return nodes;
  };
  return nest(0, tokens.length);
}

function tokenize(text: string): LiquidNode[] {
  const tokens: LiquidNode[] = [];
  const opening = /\{[{%]/g;
  const lastClosing = { "}}": text.lastIndexOf("}}"), "%}": text.lastIndexOf("%}") };
  let done = 0;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const closing = found[0] === "{{" ? "}}" : "%}";
    if (lastClosing[closing] < found.index + 2) continue;
    const original = text.slice(found.index, text.indexOf(closing, found.index + 2) + 2);
    const before = text.slice(done, found.index);
    tokens.push(original[2] === "-" ? before.trimEnd() : before);
    const inside = original.slice(2, -2).replace(/^-|-$/g, "").trim();
    const name = closing === "}}" ? "" : (/^[\w-]+/.exec(inside)?.[0] ?? "#");
    done = found.index + original.length;
    if (name === "raw") {
      const endTag = /\{%-?\s*endraw\s*-?%\}|$/g;
      endTag.lastIndex = done;
      const end = endTag.exec(text) as RegExpExecArray;
      // A tag that is alone on its line leaves no blank line, which would be seen in a code block.
      const isAlone = /(?:^|\n)$/.test(before) && text[done] === "\n" && text[end.index - 1] === "\n";
      tokens.push(isAlone && end.index > done + 1 ? text.slice(done + 1, end.index - 1) : text.slice(done, end.index));
      done = end.index + end[0].length;
    } else {
      tokens.push({ name, markup: inside.slice(name.length).trim(), original, offset: found.index });
      if (original.at(-3) === "-") while (/\s/.test(text[done] ?? "")) done++;
    }
    opening.lastIndex = done;
  }
  return [...tokens, text.slice(done)];
}
