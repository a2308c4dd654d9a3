import { formatMoment, type Moment, pagePath, type Site, type SitePath } from "@mismiy/core";
import { element, writeXml } from "@mismiy/xml";
import type { Article } from "../sources/compiler.ts";
import { addressOf } from "./addresses.ts";
import type { Rendered } from "./output.ts";

const SITEMAP_PATH = "sitemap.xml" as SitePath;
const NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";
// The protocol's limit for one file.
const MOST_URLS = 50_000;

interface Location {
  readonly path: SitePath;
  readonly changed: Moment | null;
}

/** The index, every published post and page, and each single tag. A large site gets an index of several maps. */
export function planSitemap(site: Site<Article>): Rendered[] {
  const { url } = site.settings;
  if (url === null) return [];
  const articles = [...site.posts, ...site.pages].filter((page) => page.name !== "404" && !site.drafts.has(page));
  const locations: Location[] = [
    { path: pagePath("index"), changed: null },
    ...articles.map(({ name, updated, published }) => ({ path: pagePath(name), changed: updated ?? published })),
    ...site.tags.all().map(({ set }) => ({ path: pagePath(set.name), changed: null })),
  ];
  if (locations.length <= MOST_URLS) return [sitemap(SITEMAP_PATH, "urlset", locations, url)];
  const maps = Array.from({ length: Math.ceil(locations.length / MOST_URLS) }, (_, at) =>
    sitemap(`sitemap-${at + 1}.xml` as SitePath, "urlset", locations.slice(at * MOST_URLS, (at + 1) * MOST_URLS), url),
  );
  const index = maps.map(({ path }) => ({ path, changed: null }));
  return [sitemap(SITEMAP_PATH, "sitemapindex", index, url), ...maps];
}

function sitemap(
  path: SitePath,
  root: "urlset" | "sitemapindex",
  locations: readonly Location[],
  url: string,
): Rendered {
  const item = ({ path: target, changed }: Location) =>
    element(root === "urlset" ? "url" : "sitemap", {}, [
      element("loc", {}, addressOf(target, path, url)),
      changed && element("lastmod", {}, formatMoment(changed)),
    ]);
  return {
    kind: "sitemap",
    path,
    origin: "the sitemap",
    needs: [],
    key: () => JSON.stringify(locations),
    render: () => writeXml(element(root, { xmlns: NAMESPACE }, locations.map(item))),
  };
}
