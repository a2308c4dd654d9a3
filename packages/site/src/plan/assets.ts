import { type FoundFile, fromSiteRoot, isExternal, pagePath, type Site } from "@mismiy/core";
import type { Article } from "../sources/compiler.ts";
import { targetOf } from "./addresses.ts";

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
  const [shownPlaces, draftPlaces] = [placesOf(shown), placesOf(heldBack)];

  return assets.filter(({ inner }) => {
    if (wanted.has(inner.normalize())) return true;
    if (usedByDrafts.has(inner.normalize())) return false;
    const nearest = [inner.replace(/\.[^./]*$/, ""), ...foldersAbove(inner)].find(
      (place) => shownPlaces.has(place) || draftPlaces.has(place),
    );
    return nearest === undefined || shownPlaces.has(nearest);
  });
}

function filesUsedBy(articles: readonly Article[], siteUrl: string | null): Set<string> {
  const used = new Set<string>();
  for (const { name, references, enclosures } of articles) {
    for (const reference of [...references, ...enclosures.map(({ target }) => target)]) {
      used.add(targetOf(reference, pagePath(name), siteUrl)?.normalize() ?? "");
      // Enclosures and custom keys may also be written from the site's root.
      if (!isExternal(reference)) used.add(fromSiteRoot(reference, siteUrl).normalize());
    }
  }
  return used;
}

function placesOf(articles: readonly Article[]): Set<string> {
  return new Set(articles.flatMap(({ name }) => [name, ...foldersAbove(name)]));
}

/** Nearest first, without the site's root. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) folders.push(path.slice(0, end));
  return folders;
}
