export const TAG_START = "{{<";
export const TAG_END = ">}}";

/** One `{{< … >}}` in a post. A malformed one has a snippet's name, and then something that cannot be read. */
export interface SnippetTag {
  readonly kind: "opening" | "closing" | "self-closing" | "malformed";
  readonly name: string;
  readonly named: readonly (readonly [name: string, value: string])[];
  readonly positional: readonly string[];
  /** The text that the tag takes up. For a malformed tag that is only its braces, so the rest is still Markdown. */
  readonly source: string;
}

const HEAD = /\{\{<\s*(\/\s*)?([\p{L}\p{N}_.-]+(?:\/[\p{L}\p{N}_.-]+)*)/uy;
const TAIL = /\s*(?:(\/)\s*)?>\}\}/y;
// A bare value holds no quote or bracket, so a tag that is never ended cannot run on through the tags after it.
const ARGUMENT =
  /\s+(?:([\p{L}\p{N}_-]+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|`([^`]*)`|((?:(?!\/>\}\})[^\s"'`<>])+))/suy;

/** The tag that starts at `start`, or null if there is none or it names no snippet. */
export function readTag(text: string, start: number, isSnippet: (name: string) => boolean): SnippetTag | null {
  const [head, slash, name] = matchAt(HEAD, text, start) ?? [];
  if (!head || !name || !isSnippet(name)) return null;
  const named: [string, string][] = [];
  const positional: string[] = [];
  for (let at = start + head.length; ; ) {
    const tail = matchAt(TAIL, text, at);
    if (tail) {
      const opening = tail[1] ? "self-closing" : "opening";
      const source = text.slice(start, at + tail[0].length);
      return { kind: slash ? "closing" : opening, name, named, positional, source };
    }
    const argument = slash ? null : matchAt(ARGUMENT, text, at);
    if (!argument) return malformed(name);
    const [whole, key, double, single, raw, bare] = argument;
    const value = double?.replace(/\\(["\\])/g, "$1") ?? single ?? raw ?? bare ?? "";
    if (key) named.push([key, value]);
    else positional.push(value);
    at += whole.length;
  }
}

function malformed(name: string): SnippetTag {
  return { kind: "malformed", name, named: [], positional: [], source: "{{" };
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
