/** A JSON value with what `JSON.parse` forgets: where it is, and how it was written. */
export interface JsonNode {
  readonly type: "object" | "array" | "string" | "number" | "boolean" | "null";
  readonly offset: number;
  /** The source text of a value that is neither an object nor an array. */
  readonly written: string;
  /** An object's members, or an array's items under their indexes. Of two with one key, the last is kept. */
  readonly members: ReadonlyMap<string, JsonNode>;
}

const NO_MEMBERS: JsonNode["members"] = new Map();
const TYPES: Readonly<Record<string, JsonNode["type"]>> = { '"': "string", t: "boolean", f: "boolean", n: "null" };

/** Takes only text that `parseJson` has accepted, so it meets no bad syntax and no deep nesting. */
export function jsonTree(source: string): JsonNode {
  const token = /[{}[\]"]|[^\s,:{}[\]"]+/g;
  const next = (): RegExpExecArray => token.exec(source) as RegExpExecArray;

  function value({ 0: first, index: offset }: RegExpExecArray): JsonNode {
    if (first !== "{" && first !== "[") {
      if (first === '"') token.lastIndex = endOfString(source, offset);
      const type = TYPES[first.charAt(0)] ?? "number";
      return { type, offset, written: source.slice(offset, token.lastIndex), members: NO_MEMBERS };
    }
    const members = new Map<string, JsonNode>();
    for (let match = next(); match[0] !== "}" && match[0] !== "]"; match = next()) {
      if (first === "[") members.set(String(members.size), value(match));
      else members.set(JSON.parse(value(match).written), value(next()));
    }
    return { type: first === "{" ? "object" : "array", offset, written: "", members };
  }

  return value(next());
}

function endOfString(source: string, start: number): number {
  let offset = start + 1;
  while (source[offset] !== '"') offset += source[offset] === "\\" ? 2 : 1;
  return offset + 1;
}
