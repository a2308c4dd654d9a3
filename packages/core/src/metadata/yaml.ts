import { isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument, visit, type YAMLError } from "yaml";
import { withCommas } from "../counted.ts";
import type { Report } from "../problem.ts";
import type { Field, FieldEntry } from "./field.ts";
import { repairYaml } from "./yaml-repair.ts";

const MAX_VALUES = 100_000;
const MAX_DEPTH = 64;
const MAX_EXPANDED_TEXT = 2 ** 22;

class YamlProblem extends Error {
  readonly line: number;
  readonly remedy: string;

  constructor(line: number, cause: string, remedy: string) {
    super(cause);
    this.line = line;
    this.remedy = remedy;
  }
}

/** Reads YAML that starts at `firstLine` of `file`. Null means a reported error. */
export function readYaml(text: string, file: string, firstLine: number, report: Report): Field | null {
  const { yaml, cutShort } = repairYaml(text);
  for (const line of cutShort) {
    report.warn(
      { file, line: firstLine + line },
      "The text from “#” onwards is a YAML comment, so it was left out.",
      "Put the value in quotes, with the part that you want inside them.",
    );
  }

  const lineCounter = new LineCounter();
  // The failsafe schema keeps `No` and `1.10` as text.
  const document = parseDocument(yaml, { schema: "failsafe", uniqueKeys: false, prettyErrors: false, lineCounter });
  const lineOf = (offset: number): number => firstLine + lineCounter.linePos(offset).line - 1;
  const [error] = document.errors;
  if (error?.code === "RESOURCE_EXHAUSTION") {
    const cause = `The metadata is nested past the limit of ${MAX_DEPTH} levels.`;
    report.error({ file, line: lineOf(error.pos[0]) }, cause, "Use fewer levels.");
    return null;
  }
  if (error) {
    const { offset, remedy } = diagnose(error, yaml);
    report.error({ file, line: lineOf(offset) }, `The metadata is not valid YAML: ${error.message}.`, remedy);
    return null;
  }

  let anchors: Map<unknown, Node | undefined> | undefined;
  let values = 0;
  let characters = 0;

  function convert(node: unknown, outerLine: number, depth: number): Field {
    if (++values > MAX_VALUES || depth > MAX_DEPTH || characters > MAX_EXPANDED_TEXT) {
      const limit = `${withCommas(MAX_VALUES)} values, ${MAX_DEPTH} levels or 4 MiB`;
      throw new YamlProblem(
        outerLine,
        `The metadata expands past the limit of ${limit}.`,
        "Use fewer aliases (*name).",
      );
    }
    if (isAlias(node)) {
      anchors ??= resolveAliases(document);
      const target = anchors.get(node);
      if (!target)
        throw new YamlProblem(outerLine, `“*${node.source}” names no YAML anchor.`, "Put the text in quotes.");
      return convert(target, outerLine, depth + 1);
    }
    const line = (isScalar(node) || isSeq(node) || isMap(node)) && node.range ? lineOf(node.range[0]) : outerLine;
    if (isSeq(node)) return { kind: "list", line, items: node.items.map((item) => convert(item, line, depth + 1)) };
    if (isMap(node)) {
      const entries = node.items.map((pair): FieldEntry => {
        const key = convert(pair.key, line, depth + 1);
        const value = convert(pair.value, key.line, depth + 1);
        return { key: key.kind === "text" ? key.text : String(pair.key), line: key.line, value };
      });
      return { kind: "map", line, entries: merged(entries) };
    }
    if (!isScalar(node)) return { kind: "text", line, text: "", bare: true };
    const scalar = node.source ?? "";
    characters += scalar.length;
    return { kind: "text", line, text: scalar, bare: node.type === "PLAIN" };
  }

  try {
    return convert(document.contents, firstLine, 0);
  } catch (problem) {
    if (!(problem instanceof YamlProblem)) throw problem;
    report.error({ file, line: problem.line }, problem.message, problem.remedy);
    return null;
  }
}

/** In one pass, as the library's own look-up walks the document again for each alias. */
function resolveAliases(document: Parameters<typeof visit>[0]): Map<unknown, Node | undefined> {
  const named = new Map<string, Node>();
  const targets = new Map<unknown, Node | undefined>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, named.get(node.source));
      else if (node.anchor) named.set(node.anchor, node);
    },
  });
  return targets;
}

/** Applies YAML's `<<: *defaults` and `<<: [*first, *second]`. */
function merged(entries: FieldEntry[]): FieldEntry[] {
  const merge = entries.find(({ key }) => key === "<<")?.value;
  if (!merge || merge.kind === "text") return entries;
  const taken = new Set(entries.map(({ key }) => key));
  const inherited: FieldEntry[] = [];
  for (const source of merge.kind === "list" ? merge.items : [merge]) {
    for (const entry of source.kind === "map" ? source.entries : []) {
      if (!taken.has(entry.key)) inherited.push(entry);
      taken.add(entry.key);
    }
  }
  return [...inherited, ...entries.filter(({ key }) => key !== "<<")];
}

function diagnose(error: YAMLError, yaml: string): { offset: number; remedy: string } {
  const offset = Math.min(error.pos[0], yaml.trimEnd().length);
  // The parser notices a missing bracket or quote further on; the writer needs the line where it opens.
  const unclosed = /^[^\n]*?[:-] +(?:\[[^\]\n]*|\{[^}\n]*|"[^"\n]*|'[^'\n]*)$/m.exec(yaml);
  if (unclosed && unclosed.index <= offset && /closing|must be sufficiently|must end with/.test(error.message)) {
    return { offset: unclosed.index, remedy: "Close the quote or bracket, or put the whole value in double quotes." };
  }
  if (/implicit/i.test(error.message)) {
    return {
      offset,
      remedy: "Write each line as “key: value”, and leave a blank line between the metadata and the text.",
    };
  }
  return { offset, remedy: "Check the indentation, and put a value that has punctuation in double quotes." };
}
