import { toIri } from "@mismiy/atom";
import { type Href, hrefFrom, isExternal, type Report, type Site, splitReference } from "@mismiy/core";
import type { ResolvedEnclosure } from "@mismiy/render";
import { mediaTypeOf } from "../media-types.ts";
import type { Article } from "../sources/article.ts";
import type { SiteFiles } from "./site-files.ts";

/** Finds the file of each enclosure, beside its post or from the site's root, and takes its length and type. */
export function resolveEnclosures(
  { shown, settings: { url: siteUrl } }: Site<Article>,
  files: SiteFiles,
  sizes: ReadonlyMap<string, number>,
  report: Report,
): Map<Article, ResolvedEnclosure[]> {
  const enclosing = shown.filter(({ enclosures }) => enclosures.length > 0);

  function resolve(article: Article): ResolvedEnclosure[] {
    const { address, file, enclosures } = article;
    return enclosures.flatMap(({ target, type, length, line }) => {
      const external = isExternal(target);
      const found = files.namedBy(article, target, siteUrl);
      if (!found && !external) {
        const remedy = "Put it beside the post or in the static folder, or give its full URL.";
        report.error({ file, line }, `The enclosure “${target}” is not a file of the site.`, remedy);
        return [];
      }
      return {
        href: found ? hrefFrom(address.path, found.path) : (toIri(target) as Href),
        type: type ?? mediaTypeOf(splitReference(target).path),
        length: found ? (sizes.get(found.file.displayPath) ?? null) : length,
      };
    });
  }
  return new Map(enclosing.map((article) => [article, resolve(article)]));
}
