// Names the feeds and the list pages that Zola makes.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { type Report, readText, type Values } from "@mismiy/core";
import type { OldFeed, OldList } from "../../old-blog.ts";
import { asList, asMap, asText } from "../data-files.ts";
import type { Page } from "./content.ts";
import { feedIdIn } from "./feed-ids.ts";
import { slugify } from "./slugs.ts";

export interface FeedTemplate {
  readonly name: string;
  readonly format: OldFeed["format"];
  /** Empty if the blog has no template of its own. */
  readonly text: string;
}

/** The setting has had three names. */
export function wantsFeeds(settings: Values): boolean {
  return (settings.generate_feeds ?? settings.generate_feed ?? settings.generate_rss) === true;
}

export function feedTemplates(folder: string, config: Values, report: Report): FeedTemplate[] {
  const names =
    config.feed_filenames ?? config.feed_filename ?? (config.generate_rss === true ? "rss.xml" : "atom.xml");
  return asList(names).map((value) => {
    const name = String(value);
    const source = [`templates/${name}`, `themes/${config.theme}/templates/${name}`].find((path) =>
      existsSync(join(folder, path)),
    );
    const template = (source && readText(join(folder, source), source, report)) ?? "";
    const isRss = template ? template.includes("<rss") : name.includes("rss");
    return { name, text: template, format: name.endsWith(".json") ? "json" : isRss ? "rss" : "atom" };
  });
}

/** `pages` are the published pages and sections. */
export function feedsOf(
  config: Values,
  templates: readonly FeedTemplate[],
  pages: readonly Page[],
  url: string | undefined,
): OldFeed[] {
  const languages = Object.entries(asMap(config.languages)).filter(([, settings]) => wantsFeeds(asMap(settings)));
  const folders = new Set([
    ...(wantsFeeds(config) ? ["/"] : []),
    ...pages.filter((page) => page.isSection && wantsFeeds(page.metadata)).map(({ path }) => path),
    ...languages.map(([code]) => (code === (config.default_language ?? "en") ? "/" : `/${code}/`)),
  ]);
  return [...folders].flatMap((folder) =>
    templates.map(({ name, format, text }) => {
      const path = folder + name;
      if (format !== "atom" || !url) return { path, format, id: undefined };
      const address = url + path.slice(1);
      return { path, format, id: feedIdIn(text, { config, feed_url: address }) ?? address };
    }),
  );
}

export function listsOf(config: Values, pages: readonly Page[]): (OldList & { hasFeed?: boolean })[] {
  const lists = new Map<string, { tag?: string; settings: Values; count: number }>();
  const count = (path: string, list: { tag?: string; settings: Values }): void => {
    lists.set(path, { ...list, count: (lists.get(path)?.count ?? 0) + 1 });
  };
  const sections = new Map(pages.filter((page) => page.isSection).map((page) => [page.prefix + page.folder, page]));
  const taxonomies = new Map(asList(config.taxonomies).map((taxonomy) => [asMap(taxonomy).name, asMap(taxonomy)]));
  const strategy = asMap(config.slugify).taxonomies;
  for (const { path, metadata } of sections.values()) {
    if (metadata.render !== false) lists.set(path, { settings: metadata, count: 0 });
  }
  for (const page of pages.filter(({ isSection }) => !isSection)) {
    // A transparent section passes its pages up to its parent.
    let folder = /\/index(\.[\w-]+)?\.md$/.test(page.source) ? posix.dirname(page.folder) : page.folder;
    for (let section = sections.get(page.prefix + folder); section; section = sections.get(page.prefix + folder)) {
      if (lists.has(section.path)) count(section.path, { settings: section.metadata });
      if (section.metadata.transparent !== true || folder === ".") break;
      folder = posix.dirname(folder);
    }
    for (const [name, terms] of Object.entries(asMap(page.metadata.taxonomies))) {
      const settings = taxonomies.get(name) ?? {};
      if (settings.render === false) continue;
      const root = posix.join("/", page.prefix, asText(config.taxonomy_root) ?? "", slugify(name, strategy), "/");
      count(root, { settings: {} });
      for (const tag of asList(terms).map(String)) count(`${root}${slugify(tag, strategy)}/`, { tag, settings });
    }
  }
  return [...lists].flatMap(([path, { tag, settings, count }]) => {
    const size = Number(settings.paginate_by);
    const later = Array.from({ length: size >= 1 ? Math.ceil(count / size) - 1 : 0 }, (_, index) => ({
      path: posix.join(path, String(settings.paginate_path ?? "page"), `${index + 2}/`),
      tag,
    }));
    return [{ path, tag, hasFeed: settings.feed === true }, ...later];
  });
}
