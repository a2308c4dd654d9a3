// Describes one of Hugo's pages as a post or a page.
import { createHash } from "node:crypto";
import { join, posix } from "node:path";
import { percentDecode, type Value, type Values } from "@mismiy/core";
import type { OldDocument, OldPerson } from "../../old-blog.ts";
import { asList, asMap, asText } from "../data-files.ts";
import { pathOf, permalink } from "./addresses.ts";
import { texts } from "./config.ts";
import type { Page } from "./content.ts";
import { DATE_KEYS, DATED_NAME, dateOf, momentOf } from "./dates.ts";
import { idFrom } from "./feeds.ts";
import { markdownOf, type TextContext } from "./text.ts";

const HUGO_KEYS = new Set([
  ...DATE_KEYS,
  ..."title linktitle slug url aliases draft type layout markup outputs cascade headless build _build".split(" "),
  ..."menu menus sitemap resources params weight translationkey summary description author authors".split(" "),
]);
const PAGE_NAMES =
  /^(pages?|about|about-?me|contact|legal|privacy.*|imprint|impressum|cv|resume|now|uses|docs|authors?)$/i;

export interface DocumentContext extends TextContext {
  readonly folder: string;
  readonly idTemplate: string | undefined;
  /** No section has dated pages, so those at the top of the content folder are the blog. */
  readonly hasPostsAtRoot: boolean;
}

export function documentOf(page: Page, context: DocumentContext): OldDocument {
  const { source, metadata, language } = page;
  const path = pathOf(page);
  const idParts = idPartsOf(page, path, context);
  const published = publishedOf(page, path);
  const taxonomies = taxonomiesOf(language.config);
  const own = Object.entries({ ...page.written, ...asMap(page.written.params) });
  // Under uglyURLs a bundle's files still go in a folder, named like the page.
  const bundlePath = path.replace(/\.html$/, "/");
  return {
    source,
    kind: isPost(page, published !== undefined || Boolean(page.metadata.date), context.hasPostsAtRoot)
      ? "post"
      : "page",
    stem: (DATED_NAME.exec(page.name)?.[2] || page.name || "index") + language.prefix.replace("/", "-"),
    path: percentDecode(path),
    aliases: texts(metadata.aliases).map((alias) => aliasOf(alias, path, language.config)),
    feedId: idFrom(context.idTemplate ?? "{{ .Permalink }}", idParts) ?? idParts.Permalink,
    idParts,
    title: asText(metadata.title) ?? "",
    published,
    updated: dateOf(page, "lastmod"),
    isDraft: isDraft(page),
    authors: peopleOf(metadata.authors ?? metadata.author ?? asMap(metadata.params).author),
    tags: [...new Set(taxonomies.filter((name) => !/^authors?$/.test(name)).flatMap((name) => texts(metadata[name])))],
    summary: asText(metadata.summary) ?? asText(metadata.description),
    custom: Object.fromEntries(
      own.filter(([key]) => !HUGO_KEYS.has(key.toLowerCase()) && !taxonomies.includes(key.toLowerCase())),
    ),
    files: page.resources.map((name) => ({
      name,
      absolutePath: join(context.folder, posix.dirname(source), name),
      path: posix.join(bundlePath, name),
    })),
    markdown: (conversion) => markdownOf(page, context, conversion),
  };
}

function publishedOf(page: Page, path: string): OldDocument["published"] {
  const inAddress = /\b\d{4}[/-]\d\d[/-]\d\d\b/.exec(`${page.name} ${path}`)?.[0];
  const release = dateOf(page, "publishdate");
  // Hugo holds a page back until its `publishDate`, whatever its `date` says.
  if (release && release.instant > Date.now() && page.language.config.buildfuture !== true) return release;
  return dateOf(page, "date") ?? release ?? momentOf(inAddress?.replaceAll("/", "-"), page);
}

/** Hugo has no notion of a post. Themes list `mainSections`, and the feed has the dated pages of other sections too. */
function isPost(page: Page, isDated: boolean, hasPostsAtRoot: boolean): boolean {
  const { config } = page.language;
  const type = asText(page.metadata.type) ?? page.folders[0];
  const build = asMap(page.metadata.build ?? page.metadata._build);
  if (page.role === "branch" || build.list === "never" || build.list === false) return false;
  if (!isDated && page.metadata.draft !== true) return false;
  if (type === undefined) return hasPostsAtRoot && !PAGE_NAMES.test(page.name);
  return texts(config.mainsections ?? asMap(config.params).mainsections).includes(type) || !PAGE_NAMES.test(type);
}

export function isDraft(page: Page): boolean {
  const { config } = page.language;
  // Hugo also honours Jekyll's `published: false`, where there is no `draft` key.
  const { draft = /^(false|no|0)$/i.test(String(page.metadata.published)) } = page.metadata;
  const isMarked = /^(true|yes|1)$/i.test(String(draft)) && config.builddrafts !== true;
  const isExpired = (dateOf(page, "expirydate")?.instant ?? Infinity) < Date.now() && config.buildexpired !== true;
  const isOff = config.disabled === true || texts(config.disablelanguages).includes(page.language.code);
  return page.isDamaged || isMarked || isExpired || isOff;
}

export function isRendered({ metadata }: Page): boolean {
  const { render } = asMap(metadata.build ?? metadata._build);
  return metadata.headless !== true && render !== false && render !== "never" && render !== "link";
}

/** The plural names, which are both the keys in front matter and the folders in addresses. */
export function taxonomiesOf(config: Values): string[] {
  // Early versions of Hugo called them indexes.
  const stated = config.taxonomies === undefined ? config.indexes : config.taxonomies;
  const names = stated === undefined ? ["categories", "tags"] : Object.values(asMap(stated));
  return texts(names).map((name) => name.toLowerCase());
}

export function peopleOf(value: Value | undefined): OldPerson[] | undefined {
  const people = asList(value).flatMap((item) => {
    const name = asText(item) ?? asText(asMap(item).name);
    return name ? [{ name, email: asText(asMap(item).email) }] : [];
  });
  return people.length > 0 ? people : undefined;
}

/** An alias without a first slash is beside the page. */
function aliasOf(alias: string, path: string, config: Values): string {
  const full = posix.join(alias.startsWith("/") ? "/" : posix.dirname(path), alias);
  if (full.endsWith(".html")) return full;
  return full.replace(/\/?$/, config.uglyurls === true && !full.endsWith("/") ? ".html" : "/");
}

function idPartsOf(page: Page, path: string, { url, basePath }: DocumentContext): Record<string, string> {
  const file = page.source.slice(page.language.contentFolder.length + 1);
  const parameters = Object.entries(page.metadata).filter(([key]) => /id$/.test(key));
  return {
    ...(url && { Permalink: permalink(url, path), "Site.BaseURL": url }),
    RelPermalink: permalink(`${basePath}/`, path),
    "File.UniqueID": createHash("md5").update(file).digest("hex"),
    ...Object.fromEntries(parameters.map(([key, value]) => [`Params.${key}`, String(value)])),
  };
}
