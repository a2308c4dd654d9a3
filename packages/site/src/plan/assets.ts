import { fromSiteRoot, isExternal, type Site } from "@mismiy/core";
import { type FoundFile, foldersAbove } from "@mismiy/core/internal";
import type { Article } from "../sources/article.ts";
import { sourcePlaceOf, targetOf } from "./links.ts";

/**
 * The files beside the posts, less those that belong to drafts alone. A file is a draft's if the draft uses it, if it
 * is named after the draft, or if its folder holds nothing else. A published post's use always wins.
 */
export function publishedAssets(assets: readonly FoundFile[], site: Site<Article>): readonly FoundFile[] {
  const { heldBack, shown, settings } = site;
  if (heldBack.length === 0 || assets.length === 0) return assets;

  const wanted = filesUsedBy(shown, settings.url);
  for (const image of [settings.icon, settings.logo]) wanted.add(fromSiteRoot(image ?? "", settings.url).normalize());
  const usedByDrafts = filesUsedBy(heldBack, settings.url);
  const [ofShown, ofDrafts] = [namesAndFoldersOf(shown), namesAndFoldersOf(heldBack)];

  return assets.filter(({ relativePath }) => {
    if (wanted.has(relativePath.normalize())) return true;
    if (usedByDrafts.has(relativePath.normalize())) return false;
    const nearest = [relativePath.replace(/\.[^./]*$/, ""), ...foldersAbove(relativePath)].find(
      (owner) => ofShown.has(owner) || ofDrafts.has(owner),
    );
    return nearest === undefined || ofShown.has(nearest);
  });
}

function filesUsedBy(articles: readonly Article[], siteUrl: string | null): Set<string> {
  const used = new Set<string>();
  for (const article of articles) {
    const { references, enclosures } = article;
    for (const reference of [...references, ...enclosures.map(({ target }) => target)]) {
      used.add(targetOf(reference, sourcePlaceOf(article), siteUrl)?.normalize() ?? "");
      // Enclosures and custom keys may also be written from the site's root.
      if (!isExternal(reference)) used.add(fromSiteRoot(reference, siteUrl).normalize());
    }
  }
  return used;
}

function namesAndFoldersOf(articles: readonly Article[]): Set<string> {
  return new Set(articles.flatMap(({ name }) => [name, ...foldersAbove(name)]));
}
