import type { Field, FieldEntry, MapField, TextField } from "./field.ts";

// A value with nothing in it that YAML, or the repair of a writer's YAML, treats specially: it starts with a letter, a
// digit or a slash, and has no "#", no control character, and no colon before a space or at its end.
const WORDS = String.raw`[\p{L}\p{N}/](?:[^\p{C}\p{Z}#:]|:(?=[^ ])| +(?=[^ ]))*`;
const KEY_LINE = new RegExp(
  `^([a-zA-Z][\\w.-]{0,63}):(?: +(?:(${WORDS})|"([^\\p{C}"\\\\#]*)"|\\[([^\\]]*)\\]))?$`,
  "u",
);
const ITEM_LINE = new RegExp(`^( *)- (${WORDS})$`, "u");
const FLOW_ITEM = /^[\p{L}\p{N}](?:[\p{L}\p{N}_./+-]| (?=[^ ]))*$/u;

/**
 * Reads the YAML that most posts have, several times faster than the library: lines of `key: value`, and lists of plain
 * items. It gives just what `readYaml` would, or null if the text has anything else in it.
 */
export function readSimpleYaml(text: string, firstLine: number): MapField | null {
  const lines = text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  // In a longer text, the limit on the number of values could matter.
  if (lines.length === 0 || text.length > 50_000) return null;
  const entries: FieldEntry[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = firstLine + at;
    const [, key, bare, quoted, flow] = KEY_LINE.exec(lines[at] ?? "") ?? [];
    if (key === undefined) return null;
    let value: Field;
    if (bare !== undefined) value = bareText(bare, line);
    else if (quoted !== undefined) value = { kind: "text", line, text: quoted, bare: false };
    else if (flow !== undefined) {
      const items = flow.split(/, ?/);
      if (!items.every((item) => FLOW_ITEM.test(item))) return null;
      value = { kind: "list", line, items: items.map((item) => bareText(item, line)) };
    } else {
      const items = blockItems(lines, at + 1, firstLine);
      if (items.length === 0) return null;
      value = { kind: "list", line: line + 1, items };
      at += items.length;
    }
    entries.push({ key, line, value });
  }
  return { kind: "map", line: firstLine, entries };
}

/** The items from `start` on that have the first one's indentation. */
function blockItems(lines: readonly string[], start: number, firstLine: number): TextField[] {
  const items: TextField[] = [];
  let listIndent: string | undefined;
  for (let at = start; at < lines.length; at++) {
    const [, indent, text] = ITEM_LINE.exec(lines[at] ?? "") ?? [];
    listIndent ??= indent;
    if (text === undefined || indent !== listIndent) break;
    items.push(bareText(text, firstLine + at));
  }
  return items;
}

function bareText(text: string, line: number): TextField {
  return { kind: "text", line, text, bare: true };
}
