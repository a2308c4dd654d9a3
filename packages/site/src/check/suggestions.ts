import { posix } from "node:path";
import { nearMiss } from "@mismiy/core";
import { foldersAbove } from "@mismiy/core/internal";
import type { Article } from "../sources/article.ts";

/** The path that a broken link was probably meant to lead to. `from` is the post or page that has the link. */
export function likelyPath(target: string, paths: readonly string[], from: Article | undefined): string | null {
  const name = posix.basename(target).toLowerCase();
  const sameName = paths.filter((path) => [name, `${name}.html`].includes(posix.basename(path).toLowerCase()));
  const ownName = posix.basename(from?.name.replace(/\/index$/, "") ?? "");
  const ownNames = [ownName, ownName.replace(/^\d{4}-\d\d-\d\d[-_ ]*/, "")];
  const targetFolders = foldersAbove(target);

  // Editors save a post's pictures in a folder like `NAME`, `NAME.assets` or `images/NAME`.
  const isOwn = (folder: string): boolean =>
    ownNames.includes(posix.basename(folder).replace(/[._](?:assets|files)$/, ""));
  const closeness = (path: string): number => {
    const folders = foldersAbove(path);
    return (folders.some(isOwn) ? 1000 : 0) + folders.filter((folder) => targetFolders.includes(folder)).length;
  };
  const ranked = sameName.map((path) => ({ path, rank: closeness(path) })).sort((a, b) => b.rank - a.rank);
  return ranked[0]?.path ?? nearMiss(target, paths);
}
