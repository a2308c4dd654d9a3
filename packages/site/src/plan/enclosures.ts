import { toIri } from "@mismiy/atom";
import { fromSiteRoot, type Href, hrefFrom, isExternal, type Report, type Site, splitReference } from "@mismiy/core";
import type { FoundFile } from "@mismiy/core/internal";
import type { ResolvedEnclosure } from "@mismiy/render";
import { mediaTypeOf } from "../media-types.ts";
import type { Article } from "../sources/article.ts";
import { targetOf } from "./links.ts";

/** Finds the file of each enclosure, beside its post or from the site's root, and takes its length and type. */
export function resolveEnclosures(
  { shown, settings: { url: siteUrl } }: Site<Article>,
  files: readonly FoundFile[],
  sizes: ReadonlyMap<string, number>,
  report: Report,
): Map<Article, ResolvedEnclosure[]> {
  const enclosing = shown.filter(({ enclosures }) => enclosures.length > 0);
  const byPath = new Map(enclosing.length > 0 ? files.map((file) => [file.relativePath.normalize(), file]) : []);
  const find = (path: string | null): FoundFile | undefined => byPath.get(path?.normalize() ?? "");

  function resolve({ address, file, enclosures }: Article): ResolvedEnclosure[] {
    return enclosures.flatMap(({ target, type, length, line }) => {
      const external = isExternal(target);
      const found =
        find(targetOf(target, address.path, siteUrl)) ?? find(external ? null : fromSiteRoot(target, siteUrl));
      if (!found && !external) {
        const remedy = "Put it beside the post or in the static folder, or give its full URL.";
        report.error({ file, line }, `The enclosure “${target}” is not a file of the site.`, remedy);
        return [];
      }
      return {
        href: found ? hrefFrom(address.path, found.relativePath) : (toIri(target) as Href),
        type: type ?? mediaTypeOf(splitReference(target).path),
        length: found ? (sizes.get(found.displayPath) ?? null) : length,
      };
    });
  }
  return new Map(enclosing.map((article) => [article, resolve(article)]));
}
