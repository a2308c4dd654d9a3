import type { Problem } from "@mismiy/core";
import { checkPlannedSite, readPlannedSite } from "@mismiy/site/internal";
import type { OldBlog, OldDocument } from "../old-blog.ts";
import type { Placement } from "./placement.ts";

/** What building the new site shows. */
export interface Audit {
  /** Of the old blog's published posts and pages: how many are at their old address, and how many redirect from it. */
  readonly addresses: { readonly total: number; readonly kept: number; readonly redirected: number };
  /** Of its published posts: how many have the id that subscribers know. */
  readonly ids: { readonly total: number; readonly kept: number };
  /** The old feeds' paths that the site publishes a feed at. */
  readonly feeds: readonly string[];
  readonly builds: boolean;
  /** What `mismiy check` reports. */
  readonly problems: readonly Problem[];
}

/** Measures the result, and takes nothing on trust from the steps that wrote it. Links to `awaitedUrls` may lead nowhere. */
export async function auditSite(
  root: string,
  blog: OldBlog,
  placements: readonly Placement[],
  awaitedUrls: readonly string[],
): Promise<Audit> {
  const site = await readPlannedSite({ root });
  const { plan } = site;
  const articleByFile = new Map(plan.site.shown.map((article) => [article.file, article]));
  const fileBySource = new Map(placements.map(({ document, file }) => [document.source, file]));
  const articleOf = ({ source }: OldDocument) => articleByFile.get(fileBySource.get(source) ?? "");
  const published = blog.documents.filter(isPublished);

  const outputs = published.flatMap((document) => {
    const output = document.path === null ? null : plan.resolve(document.path.replace(/^\/+/, ""));
    const isOwn = typeof output?.origin === "object" && output.origin.file === articleOf(document)?.file;
    return document.path === null ? [] : [isOwn ? output.type.name : null];
  });
  const feeds = blog.feeds.filter(({ path }) => /feed$|^podcast$/.test(plan.resolve(path.slice(1))?.type.name ?? ""));
  const hasGuids =
    blog.settings.podcast !== undefined || (plan.settings.feed.also?.some(({ format }) => format !== "atom") ?? false);
  const posts = published.filter(
    ({ kind, feedId }) => kind === "post" && (feedId !== undefined || blog.feeds.length > 0),
  );
  const keepsId = (post: OldDocument): boolean => {
    const article = articleOf(post);
    return post.feedId !== undefined && (article?.id === post.feedId || (hasGuids && article?.guid === post.feedId));
  };

  const builds = !site.problems.some(({ severity }) => severity === "error");
  const count = (type: string): number => outputs.filter((name) => name === type).length;
  return {
    addresses: { total: outputs.length, kept: count("page"), redirected: count("redirect") + count("page copy") },
    ids: { total: posts.length, kept: posts.filter(keepsId).length },
    feeds: feeds.map(({ path }) => path),
    builds,
    problems: [...site.problems, ...(builds ? await checkPlannedSite(site, awaitedUrls) : [])],
  };
}

export function isPublished({ isDraft, published, kind }: OldDocument): boolean {
  return !isDraft && (kind === "page" || published === undefined || published.instant <= Date.now());
}
