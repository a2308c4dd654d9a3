// Finds the page that a `ref` or `relref` means.
import { posix } from "node:path";
import { logicalPath, type Page } from "./content.ts";

export type FindPage = (reference: string, from: Page, language?: string) => Page | undefined;

export function pageFinder(pages: readonly Page[]): FindPage {
  const byKey = new Map<string, Page>();
  const keyOf = (code: string, path: string): string => `${code} ${path.toLowerCase().replaceAll(" ", "-")}`;
  for (const page of pages) {
    byKey.set(keyOf(page.language.code, logicalPath(page)), page);
    byKey.set(keyOf(page.language.code, page.name), page);
  }
  return (reference, from, code = from.language.code) => {
    const path = reference
      .replace(/\.(md|markdown|html)$/, "")
      .replace(new RegExp(`\\.${from.language.code.replace(/[^\w-]/g, "")}$`), "")
      .replace(/(^|\/)_?index$/, "$1.");
    const bases = path.startsWith("/") ? ["/"] : [logicalPath(from), posix.dirname(logicalPath(from)), "/"];
    if (from.role === "single" && bases.length > 1) bases.shift();
    const candidates = [...bases.map((base) => posix.join(base, path, ".")), posix.basename(posix.join(path, "."))];
    return candidates.map((candidate) => byKey.get(keyOf(code, candidate))).find(Boolean);
  };
}
