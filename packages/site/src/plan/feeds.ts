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
import { pagePath, type Site, type SitePath, type TagSet } from "@mismiy/core";
import type { SiteSettings } from "../settings.ts";
import type { Article } from "../sources/compiler.ts";
import { addressOf } from "./addresses.ts";
import { type EntrySetup, entryOf, type FeedPost, isFeedPost, personOf, siteLink } from "./entries.ts";
import type { FeedOutput } from "./output.ts";

export const FEED_PATH = "feed.atom" as SitePath;
export const FEED_TYPE = "application/atom+xml";

// An empty feed must still have a date, and the clock's would change it on every build.
const NEVER = "1970-01-01T00:00:00Z";

export function tagFeedPath({ name }: TagSet): SitePath {
  return `${name}.atom` as SitePath;
}

/** One document of a feed. Its links hold paths in the site, and the first is its own. */
interface Part extends FeedDocument<FeedPost> {
  readonly id: string;
  readonly title: string;
  /** The page that shows the same posts. */
  readonly page: SitePath;
  readonly origin: string;
}

/** The site's feed with its history, and a feed for each single tag. */
export function planFeeds(site: Site<Article>, setup: EntrySetup): FeedOutput[] {
  const { id, title, feed } = setup.settings;
  const main = split(site.posts.filter(isFeedPost), feed).map((document) => ({
    ...document,
    id,
    title,
    page: pagePath("index"),
    origin: "the feed",
  }));
  const tagged = site.tags.sets
    .filter(({ slugs }) => slugs.length === 1)
    .map((set) => ({
      ...newest(set.documents.filter(isFeedPost), feed.size, tagFeedPath(set)),
      id: entryId(id, tagFeedPath(set)),
      title: `${title}: ${set.label}`,
      page: pagePath(set.name),
      origin: `the feed for the tag “${set.label}”`,
    }));
  return [...main, ...tagged].map((part) => outputOf(part, setup));
}

function split(posts: readonly FeedPost[], { size, history }: SiteSettings["feed"]): FeedDocument<FeedPost>[] {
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

function outputOf(part: Part, setup: EntrySetup): FeedOutput {
  const { content, readOn } = setup;
  const { items, links, title, origin } = part;
  const path = links[0]?.href as SitePath;
  const feed = (): Feed => feedOf(part, path, setup);
  const entryKey = (post: FeedPost): unknown => [post.file, content.key(post), content.enclosures(post)];
  return {
    kind: "feed",
    path,
    origin,
    needs: items,
    key: () => JSON.stringify([title, links, readOn, items.map(entryKey)]),
    feed,
    render: () => writeFeed(feed()),
  };
}

function feedOf({ id, title, page, items, links }: Part, path: SitePath, setup: EntrySetup): Feed {
  const { url, subtitle, authors, language, rights, license, icon, logo } = setup.settings;
  const paging = ({ rel, href }: PagingLink): { rel: string; type: string; href: string } => ({
    rel,
    type: FEED_TYPE,
    href: toIri(addressOf(href as SitePath, path, url)),
  });
  const needsAuthor = authors.length === 0 && (items.length === 0 || items.some((post) => post.authors.length === 0));
  return {
    id,
    title,
    subtitle: subtitle ?? undefined,
    lang: language ?? undefined,
    updated: items.length === 0 ? NEVER : undefined,
    authors: needsAuthor ? [setup.settings.title] : authors.map((person) => personOf(person, path, url)),
    links: [
      ...links.map(paging),
      { rel: "alternate", type: "text/html", href: toIri(addressOf(page, path, url)) },
      ...(license === null ? [] : [{ rel: "license", href: toIri(license) }]),
    ],
    rights: rights ?? undefined,
    icon: siteLink(icon, path, url),
    logo: siteLink(logo, path, url),
    // With no version, so that an upgrade does not change the archives.
    generator: "Mismiy",
    archive: links.some(({ rel }) => rel === "current") || undefined,
    entries: items.map((post) => entryOf(post, path, setup)),
  };
}
