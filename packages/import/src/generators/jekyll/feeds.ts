// Finds the blog's feeds, and the ids that the main one gives to posts.
import type { OldFeed } from "../../old-blog.ts";
import { asMap, asText } from "../data-files.ts";
import type { Entry } from "./entries.ts";
import { renderPlain } from "./liquid-logic.ts";
import { parseLiquid } from "./liquid-parser.ts";
import type { Site } from "./liquid-tags.ts";
import { pageValues } from "./liquid-values.ts";
import { expand } from "./permalinks.ts";

export interface Feed extends OldFeed {
  /** The file of its template, if the blog has its own. */
  readonly source?: string;
  idOf(post: Entry): string | undefined;
}

const POST_LOOP = /\{%-?\s*for\s+(\w+)\s+in\s+(?:site\.posts|site\.documents|\w+)(?![\w.[])[^%]*%\}/g;
const THEMES_WITH_FEED = /minima|mistakes|so-simple|basically-basic|yat|hydejack|text-theme|alembic|klise|whiteglass/i;

export function findFeeds(entries: readonly Entry[], site: Site): Feed[] {
  const { config } = site;
  const own = entries.flatMap((entry) => (entry.type === "pages" && !entry.isDraft && ownFeed(entry, site)) || []);
  // Feeds in subfolders are more often those of one topic, and Atom is the format that has ids of every kind.
  const rank = ({ path, format }: Feed): number => path.split("/").length * 3 + ["atom", "rss", "json"].indexOf(format);
  own.sort((a, b) => rank(a) - rank(b));

  const isChirpy = /chirpy/i.test(config.theme);
  const path = expand(asText(asMap(config.values.feed).path) ?? "feed.xml", {});
  const isGenerated = isChirpy || config.hasPlugin("jekyll-feed") || THEMES_WITH_FEED.test(config.theme);
  if (!isGenerated || own.some((feed) => feed.path === path)) return own;
  const absolute = (link: unknown): string | undefined =>
    config.origin && String(site.values.evaluate("link | absolute_url", { link }));
  const idOf = (post: Entry): string | undefined => absolute(pageValues(post)[isChirpy ? "url" : "id"]);
  const generated: Feed = { path, format: "atom", id: absolute(isChirpy ? "/" : path), idOf };
  return [...own, generated].sort((a, b) => rank(a) - rank(b));
}

function ownFeed(entry: Entry, site: Site): Feed | undefined {
  const template = entry.body.trim()
    ? entry.body
    : (site.read(`_layouts/${entry.metadata.layout}.xml`) ?? site.read(`_layouts/${entry.metadata.layout}.html`) ?? "");
  const format = entry.format === "markdown" && entry.body.trim() ? undefined : formatOf(template);
  const itemStart = template.search(format === "json" ? /"id"\s*:/ : /<(?:entry|item)[\s>]/);
  const loop = [...template.slice(0, Math.max(itemStart, 0)).matchAll(POST_LOOP)].at(-1);
  if (!format || !loop || /site\.(?:tags|categories)\s*[.[]/.test(template.slice(0, itemStart))) return undefined;

  const head = template.slice(0, loop.index);
  const item = template.slice(loop.index + loop[0].length);
  const element = (name: string, text: string): string | undefined =>
    new RegExp(`<${name}(?:\\s[^>]*)?>([^]*?)</${name}>`).exec(text)?.[1];
  const idTemplate = {
    atom: element("id", item),
    rss: element("guid", item) ?? element("link", item),
    json: /"id"\s*:\s*(.*?),?\s*$/m.exec(item)?.[1],
  }[format];
  const evaluate = (text: string | undefined, setUp: string, scope: object): string | undefined => {
    if (text === undefined) return undefined;
    const variables = { site: site.values.site, page: pageValues(entry), ...scope };
    // This is rendered for the variables that it assigns.
    renderPlain(parseLiquid(setUp), variables, site.values);
    const id = renderPlain(parseLiquid(text), variables, site.values)?.trim();
    // Without the site's address, an id is whole only if the template spells out its own scheme.
    if (!site.config.origin && !/^"?\w+:/.test(id ?? "")) return undefined;
    return id && (format === "json" ? id.replace(/^"|"$/g, "") : unescapeXml(id));
  };
  const setUp = head + item.slice(0, item.indexOf(idTemplate ?? ""));
  return {
    source: entry.source,
    path: entry.path,
    format,
    id: format === "atom" ? evaluate(element("id", head), head, {}) : undefined,
    idOf: (post) => evaluate(idTemplate, setUp, { [loop[1] as string]: pageValues(post) }),
  };
}

function formatOf(template: string): OldFeed["format"] | undefined {
  if (/<feed[\s>]/.test(template)) return "atom";
  if (/<rss[\s>]/.test(template)) return "rss";
  return template.includes("jsonfeed.org/version") ? "json" : undefined;
}

function unescapeXml(text: string): string {
  return /^<!\[CDATA\[(.*)\]\]>$/s.exec(text)?.[1] ?? text.replace(/&#39;|&apos;/g, "'").replaceAll("&amp;", "&");
}
