import { toIri } from "@mismiy/atom";
import {
  type FoundFile,
  fromSiteRoot,
  type Href,
  hrefFrom,
  isExternal,
  pagePath,
  type Report,
  splitReference,
} from "@mismiy/core";
import type { ResolvedEnclosure } from "@mismiy/render";
import { mediaTypeOf } from "../media-types.ts";
import { statOrNull } from "../signature.ts";
import type { Article } from "../sources/compiler.ts";
import { targetOf } from "./addresses.ts";

/** Finds the file of each enclosure, beside its post or from the site's root, and takes its length and type. */
export function resolveEnclosures(
  articles: readonly Article[],
  files: readonly FoundFile[],
  siteUrl: string | null,
  report: Report,
): Map<Article, ResolvedEnclosure[]> {
  const enclosing = articles.filter(({ enclosures }) => enclosures.length > 0);
  const byPath = new Map(enclosing.length > 0 ? files.map((file) => [file.inner.normalize(), file]) : []);
  const find = (path: string | null): FoundFile | undefined => byPath.get(path?.normalize() ?? "");

  function resolve({ name, file, enclosures }: Article): ResolvedEnclosure[] {
    const page = pagePath(name);
    return enclosures.flatMap(({ target, type, length, line }) => {
      const external = isExternal(target);
      const found = find(targetOf(target, page, siteUrl)) ?? find(external ? null : fromSiteRoot(target, siteUrl));
      if (!found && !external) {
        const remedy = "Put it beside the post or in the static folder, or give its full URL.";
        report.error({ file, line }, `The enclosure “${target}” is not a file of the site.`, remedy);
        return [];
      }
      return {
        href: found ? hrefFrom(page, found.inner) : (toIri(target) as Href),
        type: type ?? mediaTypeOf(splitReference(target).path),
        length: found ? (statOrNull(found.path)?.size ?? null) : length,
      };
    });
  }
  return new Map(enclosing.map((article) => [article, resolve(article)]));
}
