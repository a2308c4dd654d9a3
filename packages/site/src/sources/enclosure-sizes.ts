import type { FoundFile } from "@mismiy/core/internal";
import { statOrNull } from "../disk/stat.ts";
import type { Article } from "./article.ts";
import { filesNamed } from "./files-named.ts";

/** The size of each file that may be an enclosure, by display path. */
export function measureEnclosures(articles: readonly Article[], files: readonly FoundFile[]): [string, number][] {
  const targets: string[] = [];
  for (const { enclosures } of articles) for (const { target } of enclosures) targets.push(target);
  return filesNamed(targets, files).flatMap(({ absolutePath, displayPath }): [string, number][] => {
    const stats = statOrNull(absolutePath);
    return stats ? [[displayPath, stats.size]] : [];
  });
}
