// Splits a Nunjucks or Liquid template into text, values and tags.

export interface Part {
  readonly kind: "text" | "value" | "tag";
  /** A tag's name. */
  readonly name: string;
  /** The text, the expression, or what follows the tag's name. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** What is between a tag and its end tag, if it has one. */
  readonly inner?: { readonly parts: readonly Part[]; readonly source: string };
}

const CLOSERS: Readonly<Record<string, string>> = { "{{": "}}", "{%": "%}", "{#": "#}" };
const MAX_NESTING = 100;

export interface Syntax {
  /** Whether `{# … #}` is a comment, as it is in Nunjucks. */
  readonly hasComments: boolean;
  /** Ranges of the source, in order, in which nothing starts a tag. */
  readonly literal?: readonly (readonly [number, number])[];
  /** The tags whose content is not a template. */
  readonly verbatim?: readonly string[];
}

export function parseTemplate(source: string, syntax: Syntax): Part[] {
  const { literal = [], verbatim = [] } = syntax;
  const parts: Part[] = [];
  const open = new Map<string, number[]>();
  const absent = new Set<string>();
  const nesting = new WeakMap<Part, number>();
  const opener = syntax.hasComments ? /\{[{%#]/g : /\{[{%]/g;
  let done = 0;
  let range = 0;
  let trimsNext = false;
  const addText = (end: number, trimsEnd: boolean): void => {
    const text = trimsNext ? source.slice(done, end).trimStart() : source.slice(done, end);
    parts.push({ kind: "text", name: "", text: trimsEnd ? text.trimEnd() : text, start: done, end });
  };
  for (let found = opener.exec(source); found; found = opener.exec(source)) {
    const start = found.index;
    while ((literal[range]?.[1] ?? Infinity) <= start) range++;
    const closer = CLOSERS[found[0]] ?? "";
    if ((literal[range]?.[0] ?? Infinity) <= start || absent.has(closer)) continue;
    const close = source.indexOf(closer, start + 2);
    if (close < 0) {
      absent.add(closer);
      continue;
    }
    const written = source.slice(start + 2, close);
    const content = written.replace(/^-|-$/g, "").trim();
    addText(start, written.startsWith("-"));
    trimsNext = written.endsWith("-");
    done = close + 2;
    const name = /^[\w-]*/.exec(content)?.[0] ?? "";
    const tag: Part = { kind: "tag", name, text: content.slice(name.length).trim(), start, end: done };
    const openedAt = name.startsWith("end") ? open.get(name.slice(3))?.at(-1) : undefined;
    if (closer === "}}") parts.push({ kind: "value", name: "", text: content, start, end: done });
    else if (closer === "#}") parts.push({ ...tag, name: "comment", inner: { parts: [], source: written } });
    else if (["raw", "verbatim", "comment", ...verbatim].includes(name) && !absent.has(name)) {
      const endTag = new RegExp(`\\{%-?\\s*end${name}\\s*-?%\\}`, "g");
      endTag.lastIndex = done;
      const ending = endTag.exec(source);
      if (ending) {
        parts.push({ ...tag, end: endTag.lastIndex, inner: { parts: [], source: source.slice(done, ending.index) } });
        done = endTag.lastIndex;
      } else {
        absent.add(name);
        parts.push(tag);
      }
    } else if (openedAt !== undefined) {
      const [first = tag, ...inner] = parts.splice(openedAt);
      for (const places of open.values()) while ((places.at(-1) ?? -1) >= openedAt) places.pop();
      const level = 1 + inner.reduce((most, part) => Math.max(most, nesting.get(part) ?? 0), 0);
      // Past the limit, the pair becomes one unknown tag, so that rendering cannot overflow the stack.
      const end = { ...first, end: done };
      const pair: Part =
        level > MAX_NESTING
          ? { ...end, name: "" }
          : { ...end, inner: { parts: inner, source: source.slice(first.end, start) } };
      nesting.set(pair, level);
      parts.push(pair);
    } else {
      if (!open.has(name)) open.set(name, []);
      // A `set` with a value has no end tag.
      if (name !== "set" || !content.includes("=")) open.get(name)?.push(parts.length);
      parts.push(tag);
    }
    opener.lastIndex = done;
  }
  addText(source.length, false);
  return parts;
}
