// A theme's words in one language: a file such as `languages/de.json`, which holds params.
import { lineAt, nearMiss, type Report, readText, type Value, type Values } from "@mismiy/core";
import type { FoundFile } from "@mismiy/core/internal";
import { PAGE_PHRASES, PLURAL_FORMS } from "../views/phrases.ts";
import { isMap } from "../views/values.ts";
import { jsonFault } from "./json.ts";
import { mergeParams } from "./theme.ts";

/** The names, in lower case, of the files that serve a language. The most general is first. */
export function translationNames(language: string): string[] {
  const subtags = language.toLowerCase().split("-");
  const names = subtags.map((_, at) => subtags.slice(0, at + 1).join("-"));
  // Chinese has two scripts, and a tag often gives only the region that implies one.
  if (subtags[0] === "zh" && subtags[1]?.length !== 4) {
    names.splice(1, 0, /^(?:tw|hk|mo)$/.test(subtags[1] ?? "") ? "zh-hant" : "zh-hans");
  }
  return names;
}

/** `defaults` are the themes' own params. A value with a mistake is left out. */
export function readTranslation(source: FoundFile, defaults: Values, report: Report): Values {
  const file = source.displayPath;
  const text = readText(source.absolutePath, file, report);
  if (text === null) return {};
  let words: unknown;
  try {
    words = JSON.parse(text);
  } catch (error) {
    const { line, cause, remedy } = jsonFault(text, error as Error);
    report.error({ file, line }, cause, remedy);
    return {};
  }
  if (!isMap(words)) {
    report.error({ file, line: 1 }, "This is not an object of params.", 'Write it like { "next": "Weiter" }.');
    return {};
  }

  const known = new Set([...Object.keys(defaults), ...PAGE_PHRASES]);
  const isSound = ([key, value]: [string, Value]): boolean => {
    const at = (): { file: string; line: number } => {
      const found = [...text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?/g)].find(
        ([, name = "", colon]) => colon && JSON.parse(name) === key,
      );
      return { file, line: lineAt(text, found?.index ?? 0) };
    };
    if (!known.has(key)) {
      const meant = nearMiss(key, known);
      const remedy = meant ? `Did you mean “${meant}”?` : "Give it a default under “params” in package.json.";
      report.warn(at(), `No theme has a param called “${key}”.`, remedy);
      return true;
    }
    if (typeof value === "string") return true;
    if (key === "min_read") {
      if (isPlural(value)) return true;
      const remedy = `Give text for “other”, and for any of ${PLURAL_FORMS.slice(0, -1).join(", ")}.`;
      report.error(at(), `“${key}” is neither text nor a set of plural forms.`, remedy);
      return false;
    }
    if (typeof (defaults[key] ?? "") !== "string") return true;
    report.error(at(), `“${key}” is not text.`, "Put its words in double quotes.");
    return false;
  };
  return Object.fromEntries(Object.entries(words).filter(isSound));
}

function isPlural(value: Value): boolean {
  if (!isMap(value) || !Object.hasOwn(value, "other")) return false;
  return Object.entries(value).every(([form, text]) => PLURAL_FORMS.includes(form) && typeof text === "string");
}

/** Like `mergeParams`, except that a layer's own word for `page` also displaces the phrases that have another. */
export function mergeWords(lower: Values, upper: Values): Values {
  const displaced = Object.hasOwn(upper, "page") ? PAGE_PHRASES : [];
  return mergeParams(Object.fromEntries(Object.entries(lower).filter(([key]) => !displaced.includes(key))), upper);
}
