import type { Settings, SitePath, TagSet } from "@mismiy/core";
import { type Address, fileAddress, listAddress, relativeLink } from "@mismiy/core/internal";
import { LAYOUTS, type Link, type Observer, type View } from "@mismiy/render";
import { type ExtraPages, type Layout, type ListPage, PageViews, ViewSerializer } from "@mismiy/render/internal";
import type { Article } from "../sources/article.ts";
import { featureLayoutsOf, type LayoutName, type LoadedLayout } from "../sources/theme-layers.ts";
import { Keyed } from "../store/key.ts";
import { type Body, htmlOf } from "./content.ts";
import type { PlanContext } from "./context.ts";
import { FEED_PATH, FEED_TYPE, tagFeedPath } from "./feed-paths.ts";
import type { Wording } from "./languages.ts";
import { defineOutputType, type Output, type Sources } from "./output.ts";

export interface PageData {
  readonly layout: Keyed<Layout>;
  /** Its key covers only the names that the layout uses. */
  readonly view: Keyed<View>;
  readonly body: Body | null;
  readonly isUnlisted: boolean;
}

export const PAGE = defineOutputType<PageData>("page", renderPage);

export function renderPage({ layout, view, body, isUnlisted }: PageData, sources: Sources, observe?: Observer): string {
  const page = { path: sources.path, body: () => (body ? htmlOf(body, sources) : "") };
  const html = layout.value.render(view.value, page, observe);
  return isUnlisted ? withNoIndex(html) : html;
}

/** This is not left to the theme, because one that was written before there were unlisted posts would leave it out. */
function withNoIndex(html: string): string {
  if (/<meta name=["']?robots["']? content=["']?noindex/i.test(html)) return html;
  const before = [/<meta charset[^>]*>\n?/i, /<head(?:\s[^>]*)?>\n?/i, /^\s*<!doctype[^>]*>\s*(?:<html[^>]*>\n?)?/i];
  const found = before.map((pattern) => pattern.exec(html)).find(Boolean);
  const at = found ? found.index + found[0].length : 0;
  return `${html.slice(0, at)}<meta name="robots" content="noindex">\n${html.slice(at)}`;
}

/** A site need not have a layout that none of its pages uses, and mistakes in one do not count. */
export function layoutsInUse({ site, settings }: PlanContext): LayoutName[] {
  const isUsed: Record<(typeof LAYOUTS)[number], boolean> = {
    "post.html": site.shown.some(({ kind }) => kind === "post"),
    "page.html": site.shown.some(({ kind, name }) => kind === "page" && name !== "index"),
    "index.html": true,
    "tagged.html": site.tags.sets.length > 0,
  };
  return [...LAYOUTS.filter((name) => isUsed[name]), ...featureLayoutsOf(settings)];
}

/** Every page that a layout makes: posts, pages, the index and the tags' lists. */
export function planPages(context: PlanContext, page: PageMaker): Output<PageData>[] {
  const { site, settings } = context;
  const { posts, indexPage } = site;
  const ownPage = (
    layout: LayoutName,
    article: Article,
    links: (views: PageViews<Article>) => Link[],
  ): Output<PageData> => page(layout, article.address, article, (views) => views.document(article, links(views)));

  const postPages = posts.map((post, at) =>
    ownPage("post.html", post, (views) => [
      ...neighbouringPost("prev", post, posts[at + 1], views),
      ...neighbouringPost("next", post, posts[at - 1], views),
    ]),
  );
  const otherPages = site.pages.map((article) => ownPage("page.html", article, () => []));
  const unlistedPages = site.shown
    .filter(({ unlisted }) => unlisted)
    .map((article) => ownPage(`${article.kind}.html`, article, () => []));
  const indexPages = paginate("index", posts, settings, { path: FEED_PATH, title: settings.title }).map((list) =>
    page("index.html", list.address, (list.number === 1 && indexPage) || "the index", (views) => views.index(list)),
  );
  const tagFeed = (set: TagSet): FeedLink | null =>
    set.slugs.length === 1 ? { path: tagFeedPath(set), title: `${settings.title}: ${set.label}` } : null;
  const tagPages = site.tags.sets.flatMap((set) =>
    paginate(set.name, set.documents, settings, tagFeed(set)).map((list) =>
      page("tagged.html", list.address, `the page for the tag “${set.label}”`, (views) => views.tagged(set, list)),
    ),
  );
  return [...postPages, ...otherPages, ...unlistedPages, ...indexPages, ...tagPages];
}

/** `subject` is the article whose text the page shows, or else a description of the page. */
export type PageMaker = (
  layout: LayoutName,
  address: Address,
  subject: Article | string,
  viewOf: (views: PageViews<Article>) => View,
) => Output<PageData>;

export function pageMaker(context: PlanContext, extraPages: ExtraPages): PageMaker {
  const { site, settings, content, layers, languages } = context;
  const layoutNamed = (name: LayoutName): Keyed<Layout> => (layers.layouts[name] as LoadedLayout).layout;
  const layouts = layoutsInUse(context).map(layoutNamed);
  const names = new Set(layouts.flatMap((layout) => [...layout.value.names]));
  const serializers = new Map(layouts.map((layout) => [layout, new ViewSerializer(layout.value.names)]));
  const viewsByWording = new Map<Wording, PageViews<Article>>();
  const viewsIn = (wording: Wording): PageViews<Article> => {
    const views =
      viewsByWording.get(wording) ??
      new PageViews(site, { ...wording, content, feedId: settings.id, feedPath: FEED_PATH, names, extraPages });
    viewsByWording.set(wording, views);
    return views;
  };

  return (layoutName, { path }, subject, viewOf) => {
    const article = typeof subject === "string" ? null : subject;
    const data = (): PageData => {
      const layout = layoutNamed(layoutName);
      const view = viewOf(viewsIn(article ? languages.of(article) : languages.site));
      const serializer = serializers.get(layout) as ViewSerializer;
      return {
        layout,
        view: new Keyed(view, serializer.serialize(view)),
        body: article && content.body(article),
        isUnlisted: article?.unlisted === true,
      };
    };
    const origin = typeof subject === "string" ? subject : { file: subject.file, line: null };
    return { type: PAGE, path, origin, data, articles: article ? [article] : [] };
  };
}

interface FeedLink {
  readonly path: SitePath;
  readonly title: string;
}

function neighbour(
  rel: "prev" | "next",
  from: Address,
  target: { address: Address; title: string | null } | undefined,
): Link[] {
  return target ? [{ rel, href: relativeLink(from.path, target.address), title: target.title, type: null }] : [];
}

function neighbouringPost(
  rel: "prev" | "next",
  from: Article,
  target: Article | undefined,
  views: PageViews<Article>,
): Link[] {
  return target ? neighbour(rel, from.address, target).map((link) => Object.assign(link, views.textKeys(target))) : [];
}

/** The pages of one list. As in a book, `next` is the following page, which has older posts. */
function paginate(
  name: string,
  all: readonly Article[],
  { pageSize: size, linkStyle }: Settings,
  feed: FeedLink | null,
): ListPage<Article>[] {
  const count = size === null ? 1 : Math.max(1, Math.ceil(all.length / size));
  const pages = Array.from({ length: count }, (_, at) => ({
    address: listAddress(name, linkStyle, at + 1),
    title: null,
  }));
  return pages.map(({ address }, at) => {
    const links = [...neighbour("prev", address, pages[at - 1]), ...neighbour("next", address, pages[at + 1])];
    if (feed) {
      const href = relativeLink(address.path, fileAddress(feed.path));
      links.push({ rel: "alternate", href, title: feed.title, type: FEED_TYPE });
    }
    const documents = size === null ? all : all.slice(at * size, (at + 1) * size);
    return { address, number: at + 1, count, links, documents };
  });
}
