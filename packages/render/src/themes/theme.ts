import { existsSync } from "node:fs";
import { join } from "node:path";
import { displayPath, lineAt, type Placed, type Report, readText, type Values } from "@mismiy/core";
import { isMap } from "../views/values.ts";
import { jsonFault } from "./json.ts";

/** The newest version of the templates' context that this Mismiy provides. */
export const TEMPLATE_CONTRACT = 1;

export interface Theme {
  /** Absolute and real. */
  readonly folder: string;
  readonly extends: Placed | null;
  readonly params: Values;
}

/** Reads the `mismiy` field of a theme's package.json. A plain folder of templates needs none. */
export function readTheme(folder: string, root: string, report: Report): Theme {
  const plain = { folder, extends: null, params: {} };
  const path = join(folder, "package.json");
  const file = displayPath(root, path);
  const text = existsSync(path) ? readText(path, file, report) : null;
  if (text === null) return plain;
  const at = (key: string): { file: string; line: number } => {
    const field = Math.max(0, text.search(/"mismiy"\s*:/));
    return { file, line: lineAt(text, Math.max(field, text.indexOf(`"${key}"`, field))) };
  };

  let field: unknown;
  try {
    field = JSON.parse(text)?.mismiy ?? {};
  } catch (error) {
    const { line, cause, remedy } = jsonFault(text, error as Error);
    report.error({ file, line }, cause, remedy);
    return plain;
  }
  if (!isMap(field)) {
    report.error(
      at("mismiy"),
      "The “mismiy” field is not an object.",
      `Write "mismiy": { "contract": ${TEMPLATE_CONTRACT} }.`,
    );
    return plain;
  }

  const { contract = 1, extends: parent, params = {} } = field;
  if (!/^[1-9]\d*$/.test(String(contract))) {
    report.error(
      at("contract"),
      "The template contract is not a whole number.",
      `Write "contract": ${TEMPLATE_CONTRACT}.`,
    );
  } else if (Number(contract) > TEMPLATE_CONTRACT) {
    report.error(
      at("contract"),
      `The theme needs version ${contract} of the template contract, and this Mismiy provides version ${TEMPLATE_CONTRACT}.`,
      "Upgrade Mismiy, or install an older version of the theme.",
    );
  }
  if (parent && typeof parent !== "string") {
    report.error(at("extends"), "“extends” is not text.", "Give one package name or path, in quotes.");
  }
  if (!isMap(params)) report.error(at("params"), "“params” is not an object.", 'Write it like { "accent": "teal" }.');
  return {
    folder,
    extends: parent && typeof parent === "string" ? { ...at("extends"), value: parent } : null,
    params: isMap(params) ? params : {},
  };
}

/** Lays `own` over `defaults`, key by key at every depth, so that a site can translate one word. */
export function mergeParams(defaults: Values, own: Values): Values {
  const merged = Object.entries(own).map(([key, value]) => {
    const fallback = Object.hasOwn(defaults, key) ? defaults[key] : null;
    return [key, isMap(value) && isMap(fallback) ? mergeParams(fallback, value) : value];
  });
  return { ...defaults, ...Object.fromEntries(merged) };
}
