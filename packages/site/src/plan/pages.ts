import type { Settings, SitePath, TagSet } from "@mismiy/core";
import { type Address, fileAddress, listAddress, relativeLink } from "@mismiy/core/internal";
import { LAYOUTS, type LayoutName, type Link, type Observer, type View } from "@mismiy/render";
import { type Layout, type ListPage, PageViews, ViewSerializer } from "@mismiy/render/internal";
import type { Article } from "../sources/article.ts";
import { Keyed } from "../store/key.ts";
import { type Body, htmlOf } from "./content.ts";
import type { PlanContext } from "./context.ts";
import { FEED_PATH, FEED_TYPE, tagFeedPath } from "./feed-paths.ts";
import { defineOutputType, type Output, type Sources } from "./output.ts";

export interface PageData {
  readonly layout: Keyed<Layout>;
  /** Its key covers only the names that the layout uses. */
  readonly view: Keyed<View>;
  readonly body: Body | null;
}

export const PAGE = defineOutputType<PageData>("page", renderPage);

export function renderPage({ layout, view, body }: PageData, sources: Sources, observe?: Observer): string {
  const page = { path: sources.path, body: () => (body ? htmlOf(body, sources) : "") };
  return layout.value.render(view.value, page, observe);
}

/** A site need not have a layout that none of its pages uses, and mistakes in one do not count. */
export function layoutsInUse({ site }: Pick<PlanContext, "site">): LayoutName[] {
  const isUsed: Record<LayoutName, boolean> = {
    "post.html": site.shown.some(({ kind }) => kind === "post"),
    "page.html": site.shown.some(({ kind, name }) => kind === "page" && name !== "index"),
    "index.html": true,
    "tagged.html": site.tags.sets.length > 0,
  };
  return LAYOUTS.filter((name) => isUsed[name]);
}

/** Every page that a layout makes: posts, pages, the index and the tags' lists. */
export function planPages(context: PlanContext): Output<PageData>[] {
  const { site, settings } = context;
  const { posts, indexPage } = site;
  const page = pageMaker(context);
  const ownPage = (layout: LayoutName, article: Article, links: () => Link[]): Output<PageData> =>
    page(layout, article.address, article, (views) => views.document(article, links()));

  const postPages = posts.map((post, at) =>
    ownPage("post.html", post, () => [
      ...neighbour("prev", post.address, posts[at + 1]),
      ...neighbour("next", post.address, posts[at - 1]),
    ]),
  );
  const otherPages = site.pages.map((article) => ownPage("page.html", article, () => []));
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
  return [...postPages, ...otherPages, ...indexPages, ...tagPages];
}

/** `subject` is the article whose text the page shows, or else a description of the page. */
type PageMaker = (
  layout: LayoutName,
  address: Address,
  subject: Article | string,
  viewOf: (views: PageViews<Article>) => View,
) => Output<PageData>;

function pageMaker(context: PlanContext): PageMaker {
  const { site, settings, content, layers, params, locale } = context;
  const layouts = layoutsInUse(context).map((name) => layers.layouts[name].layout);
  const names = new Set(layouts.flatMap((layout) => [...layout.value.names]));
  const serializers = new Map(layouts.map((layout) => [layout, new ViewSerializer(layout.value.names)]));
  let views: PageViews<Article> | undefined;

  return (layoutName, { path }, subject, viewOf) => {
    const article = typeof subject === "string" ? null : subject;
    const data = (): PageData => {
      views ??= new PageViews(site, { content, feedId: settings.id, feedPath: FEED_PATH, params, locale, names });
      const { layout } = layers.layouts[layoutName];
      const view = viewOf(views);
      const serializer = serializers.get(layout) as ViewSerializer;
      return { layout, view: new Keyed(view, serializer.serialize(view)), body: article && content.body(article) };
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
