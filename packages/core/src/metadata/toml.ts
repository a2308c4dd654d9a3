import { parse, TomlDate, TomlError } from "smol-toml";
import type { Report } from "../problem.ts";
import type { Field } from "./field.ts";

/** Reads TOML that starts at `firstLine` of `file`. Null means a reported error. */
export function readToml(text: string, file: string, firstLine: number, report: Report): Field | null {
  const lines = text.split("\n");
  // The parser keeps no positions, so keys are found again by their spelling.
  const keyLines = new Map<string, number[]>();
  lines.forEach((line, at) => {
    const key = /^\s*\[*\s*["']?([^\s"'=.\]]+)/.exec(line)?.[1] ?? "";
    append(keyLines, key, at);
  });

  const literals = findLiterals(lines);

  function convert(value: unknown, at: number): Field {
    const line = firstLine + at;
    if (typeof value === "string") return { kind: "text", line, text: value, bare: false };
    if (Array.isArray(value)) return { kind: "list", line, items: value.map((item) => convert(item, at)) };
    if (typeof value !== "object" || value === null || value instanceof Date) {
      const parsed = value instanceof Date ? value.toISOString() : String(value);
      const typed = literals.get(parsed)?.find((literal) => literal.at >= at);
      return { kind: "text", line, text: typed?.text ?? parsed, bare: true };
    }
    const entries = Object.entries(value).map(([key, inner]) => {
      const keyAt = keyLines.get(key)?.find((candidate) => candidate >= at) ?? at;
      return { key, line: firstLine + keyAt, value: convert(inner, keyAt) };
    });
    return { kind: "map", line, entries };
  }

  try {
    return convert(parse(text, { integersAsBigInt: "asNeeded", maxDepth: 64 }), 0);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    report.error(
      { file, line: firstLine + error.line - 1 },
      `The metadata is not valid TOML: ${cause}.`,
      'Write each line as key = "text", with real dates like 2024-05-28.',
    );
    return null;
  }
}

// Strings and comments are matched only to be stepped over.
const LITERAL = /"(?:[^"\\]|\\.)*"|'[^']*'|#.*|(\d{4}-\d\d-\d\d(?:[Tt ]\d[\d:.+Zz-]*)?)|(-?\d+(?:\.\d+)?)/g;

/** The parser turns `1.10` into 1.1 and can roll 29 February into March. This leads back to what was typed. */
function findLiterals(lines: readonly string[]): Map<string, { at: number; text: string }[]> {
  const literals = new Map<string, { at: number; text: string }[]>();
  lines.forEach((line, at) => {
    for (const [text, date, number] of line.matchAll(LITERAL)) {
      const day = date ? new TomlDate(date) : null;
      const parsed = day?.isValid() ? day.toISOString() : number && String(Number(number));
      if (parsed) append(literals, parsed, { at, text });
    }
  });
  return literals;
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
