// The pages that list posts: the blog's own templates, and those that plugins generate.
import { posix } from "node:path";
import type { OldList } from "../../old-blog.ts";
import { asList, asMap, asText } from "../data-files.ts";
import type { Config } from "./config.ts";
import type { Entry } from "./entries.ts";
import { parseLiquid } from "./liquid-parser.ts";
import { datePlaceholders, expand, slugify } from "./permalinks.ts";

const LISTS_POSTS = /\{[{%][^{}]*\b(?:site\.(?:posts|tags|categories)|paginator)\b/;
/** A list with more letters than this around it is a page that someone wrote. */
const MAX_LABEL_LENGTH = 200;

export function isTemplate({ type, format, body, path, metadata }: Entry): boolean {
  if (type === "posts" || metadata.redirect_to) return false;
  if (format === "other") return true;
  const outsideTags = parseLiquid(body)
    .filter((node) => typeof node === "string")
    .join("");
  const prose = outsideTags.replace(/<(script|style)\b[\s\S]*?<\/\1>|<[^<>]*>/g, "").replace(/\P{L}/gu, "");
  if (LISTS_POSTS.test(body)) return prose.length < MAX_LABEL_LENGTH || (format === "html" && path === "/");
  const isListLayout = /home|tag|categor|archive|posts|search|list|blog|index/.test(asText(metadata.layout) ?? "");
  return prose === "" && (path === "/" || isListLayout || !body.trim());
}

export function templateList({ path, metadata, stem }: Entry, tags: ReadonlyMap<string, string>): OldList {
  const names = [metadata.tag, metadata.category, metadata.taxonomy, metadata.title, stem, posix.basename(path)];
  return { path, tag: names.map((name) => tags.get(slugify(asText(name) ?? ""))).find(Boolean) };
}

export function generatedLists(posts: readonly Entry[], { values }: Config): OldList[] {
  const lists = new Map<string, OldList>();
  const add = (pattern: string, placeholders: Record<string, string>, tag?: string): void => {
    const path = expand(pattern, placeholders);
    lists.set(path, { path, tag: tag?.replace(/,$/, "") });
  };
  const pagination = asMap(values.pagination);
  const pageSize = Number(values.paginate ?? (pagination.enabled === true ? (pagination.per_page ?? 10) : 0));
  const paging = asText(values.paginate_path) ?? asText(pagination.permalink) ?? "/page:num";
  for (let number = 2; pageSize >= 1 && number <= Math.ceil(posts.length / pageSize); number++) {
    add(paging.endsWith(".html") ? paging : `${paging}/`, { num: String(number) });
  }

  const archives = asMap(values["jekyll-archives"]);
  const pattern = (plural: string, key: string, usual: string): string | undefined =>
    asList(archives.enabled).some((kind) => kind === "all" || kind === true || kind === plural)
      ? (asText(asMap(archives.permalinks)[key]) ?? usual)
      : undefined;
  // Octopress and the plugins that were copied from it name only a folder.
  const inFolder = (key: string): string | undefined => asText(values[key])?.concat("/:name/");
  const byTag = pattern("tags", "tag", "/tag/:name/") ?? inFolder("tag_dir") ?? inFolder("tag_page_dir");
  const byCategory = pattern("categories", "category", "/category/:name/") ?? inFolder("category_dir");
  const byDate = [
    pattern("year", "year", "/:year/"),
    pattern("month", "month", "/:year/:month/"),
    pattern("day", "day", "/:year/:month/:day/"),
  ];
  for (const { tags, categories, date } of posts) {
    if (byTag) for (const tag of tags) add(byTag, { name: slugify(tag) }, tag);
    if (byCategory) for (const category of categories) add(byCategory, { name: slugify(category) }, category);
    for (const dated of byDate) if (dated && date) add(dated, datePlaceholders(date));
  }
  return [...lists.values()];
}
