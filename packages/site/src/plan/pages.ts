import { hrefFrom, pagePath, type Site, type SitePath, type TagSet, type Values } from "@mismiy/core";
import { Fingerprinter, type LayoutName, type Link, type ListPage, type View, Views } from "@mismiy/render";
import type { Look } from "../look.ts";
import type { Article } from "../sources/compiler.ts";
import type { LinkedContent } from "./content.ts";
import { FEED_PATH, FEED_TYPE, tagFeedPath } from "./feeds.ts";
import type { Page } from "./output.ts";

export interface PageSetup {
  readonly site: Site<Article>;
  readonly look: Look;
  readonly content: LinkedContent;
  readonly feedId: string;
  readonly params: Values;
  readonly locale: string;
}

type PageMaker = (path: SitePath, origin: Page["origin"], needs: readonly Article[], view: () => View) => Page;

/** Every page that a layout makes: posts, pages, the index and the tags' lists. */
export function planPages({ site, look, ...viewOptions }: PageSetup): Page[] {
  const { posts, pages, indexPage, settings } = site;
  const { sets } = site.tags;
  const names = new Set<string>();
  let made: Views<Article> | undefined;
  const views = (): Views<Article> => {
    made ??= new Views(site, { ...viewOptions, feedPath: FEED_PATH, names });
    return made;
  };

  // A layout that no page uses is not read, so a site need not have it.
  function using<T>(
    name: LayoutName,
    items: readonly T[],
    plan: (page: PageMaker, item: T, at: number) => Page | Page[],
  ): Page[] {
    if (items.length === 0) return [];
    const layout = look.layout(name);
    const fingerprinter = new Fingerprinter(layout.names);
    for (const used of layout.names) names.add(used);
    const page: PageMaker = (path, origin, needs, view) => ({
      kind: "page",
      path,
      origin,
      needs,
      layout,
      view,
      key: () => layout.digest + fingerprinter.of(view()),
      render: (observe) => layout.render(view(), path, observe),
    });
    return items.flatMap((item, at) => plan(page, item, at));
  }

  const own = (page: PageMaker, article: Article, links: (path: SitePath) => Link[]): Page => {
    const path = pagePath(article.name);
    return page(path, { file: article.file, line: null }, [article], () => views().document(article, links(path)));
  };
  const neighbours = (at: number, path: SitePath): Link[] => [
    ...linkTo("prev", path, posts[at + 1]),
    ...linkTo("next", path, posts[at - 1]),
  ];
  const tagFeed = (set: TagSet): FeedLink | null =>
    set.slugs.length === 1 ? { path: tagFeedPath(set), title: `${settings.title}: ${set.label}` } : null;

  return [
    ...using("post.html", posts, (page, post, at) => own(page, post, (path) => neighbours(at, path))),
    ...using("page.html", pages, (page, article) => own(page, article, () => [])),
    ...using("index.html", [indexPage], (page, article) =>
      paginate("index", posts, settings.pageSize, { path: FEED_PATH, title: settings.title }).map((list) => {
        const first = article && list.number === 1 ? article : null;
        const origin = first ? { file: first.file, line: null } : "the index";
        return page(list.path, origin, first ? [first] : [], () => views().index(list));
      }),
    ),
    ...using("tagged.html", sets, (page, set) =>
      paginate(set.name, set.documents, settings.pageSize, tagFeed(set)).map((list) =>
        page(list.path, `the page for the tag “${set.label}”`, [], () => views().tagged(set, list)),
      ),
    ),
  ];
}

interface FeedLink {
  readonly path: SitePath;
  readonly title: string;
}

function linkTo(
  rel: "prev" | "next",
  from: SitePath,
  target: { name: string; title: string | null } | undefined,
): Link[] {
  return target ? [{ rel, href: hrefFrom(from, pagePath(target.name)), title: target.title, type: null }] : [];
}

/** `name.html`, `name-2.html` and so on. As in a book, `next` is the following page, which has older posts. */
function paginate(
  name: string,
  all: readonly Article[],
  size: number | null,
  feed: FeedLink | null,
): ListPage<Article>[] {
  const count = size === null ? 1 : Math.max(1, Math.ceil(all.length / size));
  const nameOf = (number: number): string => (number === 1 ? name : `${name}-${number}`);
  const listPage = (number: number): { name: string; title: null } | undefined =>
    number >= 1 && number <= count ? { name: nameOf(number), title: null } : undefined;
  return Array.from({ length: count }, (_, at) => {
    const path = pagePath(nameOf(at + 1));
    const links = [...linkTo("prev", path, listPage(at)), ...linkTo("next", path, listPage(at + 2))];
    if (feed) links.push({ rel: "alternate", href: hrefFrom(path, feed.path), title: feed.title, type: FEED_TYPE });
    return {
      path,
      number: at + 1,
      count,
      links,
      documents: size === null ? all : all.slice(at * size, (at + 1) * size),
    };
  });
}
