import type { SitePath } from "@mismiy/core";
import type { Address } from "@mismiy/core/internal";
import { rewriteUrls } from "@mismiy/render";
import { rebaseReference } from "@mismiy/render/internal";
import { defineOutputType, type Output } from "./output.ts";
import { type PageData, renderPage } from "./pages.ts";

interface PageCopyData {
  readonly page: PageData;
  readonly original: Address;
}

const PAGE_COPY = defineOutputType<PageCopyData>("page copy", ({ page, original }, sources) =>
  rewriteUrls(renderPage(page, { ...sources, path: original.path }), (url) =>
    url.startsWith("#") ? url : rebaseReference(url, original, sources.path),
  ),
);

/** A host that hides `.html` takes `about.html` and `about/` for one address, so a redirect between them would never end. */
export function isSameToHosts(a: SitePath, b: SitePath): boolean {
  const withoutEnding = (path: string): string => path.replace(/(?:\/index)?\.html$/, "");
  return withoutEnding(a) === withoutEnding(b);
}

/** The page again at another path, in place of such a redirect. */
export function copyOfPage(
  page: Output<PageData>,
  original: Address,
  path: SitePath,
  origin: Output["origin"],
): Output {
  return {
    type: PAGE_COPY,
    path,
    origin,
    articles: page.articles ?? [],
    data: () => ({ page: page.data(), original }),
  };
}
