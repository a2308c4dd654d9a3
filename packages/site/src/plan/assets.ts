import { posix } from "node:path";
import { fromSiteRoot, isExternal, type Site, splitReference } from "@mismiy/core";
import { type FoundFile, foldersAbove } from "@mismiy/core/internal";
import { wikiNameOf } from "@mismiy/render/internal";
import type { Article } from "../sources/article.ts";
import { namesIn } from "../sources/mentions.ts";
import { sourcePlaceOf, targetOf } from "./links.ts";
import type { WikiNames } from "./wiki-names.ts";

/** What a group of articles has to do with the files beside them. */
interface Claims {
  /** The paths that they link to, in the site and on disk. */
  readonly used: ReadonlySet<string>;
  /** The file names that occur anywhere in their text. */
  readonly mentioned: ReadonlySet<string>;
  /** Their names, with a bundle's being its folder's. */
  readonly names: ReadonlySet<string>;
  readonly folders: ReadonlySet<string>;
}

/** The files beside the posts, less those that belong to drafts alone. The rules are in docs/site-format.md, in this order. */
export function publishedAssets(
  assets: readonly FoundFile[],
  site: Site<Article>,
  wikiNames: WikiNames,
): readonly FoundFile[] {
  const { heldBack, shown, settings } = site;
  if (heldBack.length === 0 || assets.length === 0) return assets;
  const [published, drafts] = [claimsOf(shown, settings.url, wikiNames), claimsOf(heldBack, settings.url, wikiNames)];
  const siteImages = [settings.icon, settings.logo, settings.podcast?.image?.value].map((image) =>
    fromSiteRoot(image ?? "", settings.url).normalize(),
  );

  return assets.filter(({ relativePath, displayPath }) => {
    const path = relativePath.normalize();
    const isUsedBy = ({ used }: Claims): boolean => used.has(path) || used.has(`disk:${displayPath.normalize()}`);
    if (isUsedBy(published) || siteImages.includes(path)) return true;
    if (isUsedBy(drafts)) return false;

    const owners = [...stemsOf(path), ...foldersAbove(path)];
    const owner = owners.find((name) => published.names.has(name) || drafts.names.has(name));
    const name = posix.basename(path).toLowerCase();
    const isMentionedByDraftsAlone = drafts.mentioned.has(name) && !published.mentioned.has(name);
    if (isMentionedByDraftsAlone && (owner === undefined || !published.names.has(owner))) return false;
    const nearest = owners.find((it) => it === owner || published.folders.has(it) || drafts.folders.has(it));
    return nearest === undefined || published.names.has(nearest) || published.folders.has(nearest);
  });
}

/** `a/plan.v2.png` may be named after `a/plan.v2` or `a/plan`, and so may `a/plan copy.png` and `a/plan (1).png`. */
function stemsOf(path: string): string[] {
  const stems: string[] = [];
  const nameAt = path.lastIndexOf("/") + 1;
  for (let end = path.lastIndexOf("."); end > nameAt; end = path.lastIndexOf(".", end - 1))
    stems.push(path.slice(0, end));
  return [path, ...stems].flatMap((stem) => [stem, stem.replace(/(?: -)? (?:copy(?: \d+)?|\(\d+\))$/i, "")]);
}

function claimsOf(articles: readonly Article[], siteUrl: string | null, wikiNames: WikiNames): Claims {
  const used = new Set<string>();
  for (const article of articles) {
    for (const reference of [...article.references, ...article.enclosures.map(({ target }) => target)]) {
      const wikiName = wikiNameOf(reference);
      if (wikiName !== null) {
        used.add(`disk:${wikiNames.find(wikiName, article)[0]?.displayPath.normalize()}`);
        continue;
      }
      used.add(targetOf(reference, sourcePlaceOf(article), siteUrl)?.normalize() ?? "");
      if (isExternal(reference)) continue;
      // Enclosures and custom keys may also be written from the site's root.
      used.add(fromSiteRoot(reference, siteUrl).normalize());
      used.add(`disk:${posix.join(posix.dirname(article.file), splitReference(reference).path).normalize()}`);
    }
  }
  const names = articles.map(({ name }) => name.normalize());
  return {
    used,
    mentioned: new Set(articles.flatMap(({ mentions = [] }) => mentions.flatMap(namesIn))),
    names: new Set(names.flatMap((name) => [name, name.replace(/\/index$/, "")])),
    folders: new Set(names.flatMap(foldersAbove)),
  };
}
