import { type FeedPost, isFeedPost } from "../plan/entries.ts";
import { FEED } from "../plan/feeds.ts";
import type { Plan } from "../plan/plan.ts";

/** An entry that subscribers may have seen, with what it can be recognised by if its id changes. */
export interface PublishedEntry {
  readonly id: string;
  /** A URL, or a reference from the site's root. */
  readonly link: string | null;
  readonly title: string | null;
  readonly published: number | null;
  /** A digest of its first words. */
  readonly opening: string | null;
}

/** A feed as subscribers have it. */
export interface PublishedFeed {
  /** The feed's id, if it is known. */
  readonly id: string | null;
  readonly entries: readonly PublishedEntry[];
}

/** The posts that stand in some feed and are not drafts, newest first. */
export function postsInFeeds({ outputs, site }: Plan): FeedPost[] {
  const inFeeds = new Set(outputs.flatMap(({ type, articles = [] }) => (type === FEED ? articles : [])));
  return site.posts.filter(isFeedPost).filter((post) => inFeeds.has(post) && !site.drafts.has(post));
}

export function publishedEntryOf({ id, address, title, published, opening }: FeedPost): PublishedEntry {
  return { id, link: address.href, title, published: published.instant, opening };
}

/** What subscribers will have once this plan is published. */
export function publishedFeedOf(plan: Plan): PublishedFeed {
  return { id: plan.settings.id, entries: postsInFeeds(plan).map(publishedEntryOf) };
}
