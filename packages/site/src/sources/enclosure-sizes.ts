import { posix } from "node:path";
import { splitReference } from "@mismiy/core";
import type { FoundFile } from "@mismiy/core/internal";
import { statOrNull } from "../disk/stat.ts";
import type { Article } from "./article.ts";

/** The size of each file that has the name of some enclosure, by display path. Planning decides which are meant. */
export function measureEnclosures(articles: readonly Article[], files: readonly FoundFile[]): [string, number][] {
  const nameOf = (path: string): string => posix.basename(path).normalize();
  const names = new Set<string>();
  for (const { enclosures } of articles)
    for (const { target } of enclosures) names.add(nameOf(splitReference(target).path));
  if (names.size === 0) return [];
  return files.flatMap(({ absolutePath, displayPath, relativePath }): [string, number][] => {
    const stats = names.has(nameOf(relativePath)) ? statOrNull(absolutePath) : null;
    return stats ? [[displayPath, stats.size]] : [];
  });
}
