import {
  entryId,
  type Feed,
  type FeedDocument,
  type PagingLink,
  splitArchived,
  splitPaged,
  toIri,
  writeFeed,
} from "@mismiy/atom";
import type { Settings, SitePath } from "@mismiy/core";
import { type Address, fileAddress, listAddress } from "@mismiy/core/internal";
import type { PlanContext } from "./context.ts";
import {
  type EntryData,
  type EntryStyle,
  entryDataOf,
  entryOf,
  entryStyleOf,
  type FeedPost,
  isFeedPost,
  personOf,
  siteLink,
} from "./entries.ts";
import { FEED_PATH, FEED_TYPE, tagFeedPath } from "./feed-paths.ts";
import { linkTo } from "./links.ts";
import { defineOutputType, type Output, type Sources } from "./output.ts";

// An empty feed must still have a date, and the clock's would change it on every build.
const NEVER = "1970-01-01T00:00:00Z";

/** One document of a feed. */
export interface FeedData {
  readonly id: string;
  readonly title: string;
  /** The page that shows the same posts. */
  readonly page: Address;
  /** They hold paths in the site, and the first is the document's own. */
  readonly pagingLinks: readonly PagingLink[];
  readonly entries: readonly EntryData[];
  readonly style: EntryStyle;
  readonly site: Pick<Settings, "title" | "subtitle" | "authors" | "language" | "rights" | "license" | "icon" | "logo">;
}

export const FEED = defineOutputType<FeedData>("feed", (data, sources) => writeFeed(feedOf(data, sources)));

/** The site's feed, which comes first, then its history, and a feed for each single tag. */
export function planFeeds(context: PlanContext): Output<FeedData>[] {
  const { site, settings } = context;
  const { id, title, subtitle, authors, language, rights, license, icon, logo, feed } = settings;
  const shared = {
    style: entryStyleOf(context),
    site: { title, subtitle, authors, language, rights, license, icon, logo },
  };
  const output = (
    { items, links }: FeedDocument<FeedPost>,
    origin: string,
    head: Pick<FeedData, "id" | "title" | "page">,
  ): Output<FeedData> => ({
    type: FEED,
    path: links[0]?.href as SitePath,
    origin,
    articles: items,
    data: () => ({ ...head, ...shared, pagingLinks: links, entries: items.map((post) => entryDataOf(post, context)) }),
  });

  const main = split(site.posts.filter(isFeedPost), feed).map((document) =>
    output(document, "the feed", { id, title, page: listAddress("index", settings.linkStyle) }),
  );
  const tagged = site.tags.sets
    .filter(({ slugs }) => slugs.length === 1)
    .map((set) =>
      output(
        newest(set.documents.filter(isFeedPost), feed.size, tagFeedPath(set)),
        `the feed for the tag “${set.label}”`,
        {
          id: entryId(id, tagFeedPath(set)),
          title: `${title}: ${set.label}`,
          page: set.address,
        },
      ),
    );
  return [...main, ...tagged];
}

function split(posts: readonly FeedPost[], { size, history }: Settings["feed"]): FeedDocument<FeedPost>[] {
  if (history === "none") return [newest(posts, size, FEED_PATH)];
  if (history === "paged") return splitPaged(posts, { size, href: (n) => (n === 1 ? FEED_PATH : `feed-${n}.atom`) });
  const { current, archives } = splitArchived(posts, {
    size,
    current: FEED_PATH,
    href: (n) => `feed-archive-${n}.atom`,
  });
  return [current, ...archives];
}

function newest(posts: readonly FeedPost[], size: number, path: SitePath): FeedDocument<FeedPost> {
  return { items: posts.slice(0, size), links: [{ rel: "self", href: path }] };
}

export function feedOf({ id, title, page, pagingLinks, entries, style, site }: FeedData, sources: Sources): Feed {
  const { subtitle, authors, language, rights, license, icon, logo } = site;
  const { path } = sources;
  const url = style.siteUrl;
  const paging = ({ rel, href }: PagingLink): { rel: string; type: string; href: string } => ({
    rel,
    type: FEED_TYPE,
    href: toIri(linkTo(fileAddress(href as SitePath), path, url)),
  });
  const needsAuthor =
    authors.length === 0 && (entries.length === 0 || entries.some(({ post }) => post.authors.length === 0));
  return {
    id,
    title,
    subtitle: subtitle ?? undefined,
    lang: language ?? undefined,
    updated: entries.length === 0 ? NEVER : undefined,
    authors: needsAuthor ? [site.title] : authors.map((person) => personOf(person, path, url)),
    links: [
      ...pagingLinks.map(paging),
      { rel: "alternate", type: "text/html", href: toIri(linkTo(page, path, url)) },
      ...(license === null ? [] : [{ rel: "license", href: toIri(license) }]),
    ],
    rights: rights ?? undefined,
    icon: siteLink(icon, path, url),
    logo: siteLink(logo, path, url),
    // It has no version, so that an upgrade does not change the archives.
    generator: "Mismiy",
    archive: pagingLinks.some(({ rel }) => rel === "current") || undefined,
    entries: entries.map((entry) => entryOf(entry, style, sources)),
  };
}
