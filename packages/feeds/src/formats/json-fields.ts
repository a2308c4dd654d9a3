import { dropForbidden } from "@mismiy/xml";
import { LIMITS, SPLIT_IT } from "../limits.ts";
import type { Report } from "../report.ts";
import { jsonTree } from "./json-tree.ts";

type Json = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Parses the report's source, which starts with a brace. */
export function parseJson(report: Report): Fields {
  checkShape(report);
  try {
    const json = JSON.parse(report.source.trimEnd());
    restoreIds(json, report.source);
    return new Fields(json, "", report);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const position = /at position (\d+)/.exec(error.message)?.[1];
    const at = position === undefined ? undefined : { offset: Number(position) };
    throw report.refusal(at, "is not valid JSON", "Check that the file is whole, and mend its syntax.");
  }
}

/** `JSON.parse` rounds a long number, which could make two ids one. Such an id becomes the text that was written. */
function restoreIds({ items }: Json, source: string): void {
  const mayBeRounded = (item: unknown): boolean =>
    isObject(item) && typeof item.id === "number" && !Number.isSafeInteger(item.id);
  if (!Array.isArray(items) || !items.some(mayBeRounded)) return;
  const nodes = jsonTree(source).members.get("items")?.members;
  for (const [index, item] of items.entries()) {
    if (mayBeRounded(item)) item.id = nodes?.get(String(index))?.members.get("id")?.written;
  }
}

/** Applies the limits before `JSON.parse`, which has none. */
function checkShape(report: Report): void {
  const { source } = report;
  let [depth, values, inString] = [0, 0, false];
  for (let offset = 0; offset < source.length; offset++) {
    const character = source[offset];
    if (character === '"') inString = !inString;
    else if (inString) offset += character === "\\" ? 1 : 0;
    else if (character === "}" || character === "]") depth--;
    else if (character === "{" || character === "[" || character === ",") {
      if (character !== "," && ++depth > LIMITS.depth) {
        throw report.refusal({ offset }, `has values nested more than ${LIMITS.depth} deep`, "Flatten the values.");
      }
      if (++values > LIMITS.nodes) throw report.refusal({ offset }, `has more than ${LIMITS.nodes} values`, SPLIT_IT);
    }
  }
}

/** A JSON object. A value of the wrong type is reported by its path, and counts as absent, as does null. */
export class Fields {
  readonly json: Json;
  readonly path: string;
  readonly #report: Report;

  constructor(json: Json, path: string, report: Report) {
    this.json = json;
    this.path = path;
    this.#report = report;
  }

  /** Blank text counts as absent too. */
  text(key: string): string | undefined {
    return this.#text(this.json[key], key);
  }

  texts(key: string): string[] {
    return this.#list(key).flatMap((value, index) => this.#text(value, `${key}[${index}]`) ?? []);
  }

  object(key: string): Fields | undefined {
    return this.#object(this.json[key], key);
  }

  objects(key: string): Fields[] {
    return this.#list(key).flatMap((value, index) => this.#object(value, `${key}[${index}]`) ?? []);
  }

  demand(key: string): void {
    if ((this.json[key] ?? null) === null) this.#report.error(undefined, `${this.path}${key} is required`);
  }

  #text(value: unknown, key: string): string | undefined {
    // JSON Feed tells readers to take a number, as an id often is, for a string.
    if (typeof value === "number") return String(value);
    if (typeof value !== "string") return this.#wrong(value, key, "a string");
    const text = dropForbidden(value);
    if (text !== value) this.#report.warn(undefined, `${this.path}${key} had characters that XML forbids`);
    return text.trim() === "" ? undefined : text;
  }

  #object(value: unknown, key: string): Fields | undefined {
    return isObject(value)
      ? new Fields(value, `${this.path}${key}.`, this.#report)
      : this.#wrong(value, key, "an object");
  }

  #list(key: string): readonly unknown[] {
    const value = this.json[key];
    return Array.isArray(value) ? value : (this.#wrong(value, key, "an array") ?? []);
  }

  #wrong(value: unknown, key: string, wanted: string): undefined {
    if ((value ?? null) !== null) this.#report.error(undefined, `${this.path}${key} is not ${wanted}; it was dropped`);
  }
}
