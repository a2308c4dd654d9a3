import { entryId } from "@mismiy/atom";
import { hrefOf, type Problem, pagePath, percentDecode } from "@mismiy/core";

import type { FeedPost } from "../plan/entries.ts";
import type { Plan } from "../plan/plan.ts";
import { digestOf } from "../signature.ts";

/** An entry that subscribers may have seen, with what it can be recognised by if its id changes. */
export interface Sighting {
  readonly id: string;
  /** A URL, or a reference from the site's root. */
  readonly link: string | null;
  readonly title: string | null;
  readonly published: number | null;
  readonly opening: string | null;
}

/** A feed as subscribers have it. */
export interface Seen {
  /** The feed's id, if it is known. */
  readonly id: string | null;
  readonly entries: readonly Sighting[];
}

export function openingDigest(html: string): string | null {
  // Cruder than a tokenizer and far quicker. It only has to give one answer for a page's HTML and a feed's.
  const start = Math.max(0, html.indexOf("<p>"));
  const words = html.slice(start, start + 2000).replace(/<\/p>.*|<sup.*?<\/sup>|<[^>]*>?|&#?\w+;/gs, "");
  const opening = words.trim().slice(0, 80);
  return opening ? digestOf(opening).slice(0, 8) : null;
}

/** The published posts that stand in some feed, newest first. */
export function postsInFeeds({ outputs, site }: Plan): FeedPost[] {
  const posts = new Set(outputs.flatMap((output) => (output.kind === "feed" ? output.needs : [])));
  return site.posts.filter((post): post is FeedPost => posts.has(post) && !site.drafts.has(post));
}

export function sightingOf({ id, name, title, published, opening }: FeedPost): Sighting {
  return { id, link: hrefOf(pagePath(name)), title, published: published.instant, opening };
}

/** The posts that subscribers already have under another id, each with the line that restores it. */
export function findReposts(plan: Plan, seen: Seen, severity: Problem["severity"]): Problem[] {
  const current = new Set(plan.site.posts.map(({ id }) => id));
  const vanished = seen.entries.filter(({ id }) => !current.has(id));
  if (vanished.length === 0) return [];
  const seenIds = new Set(seen.entries.map(({ id }) => id));
  const unseen = postsInFeeds(plan).filter(({ id }) => !seenIds.has(id));
  const pairs = pairUp(unseen, vanished, plan.settings.url);

  const oldFeedId = seen.id !== plan.settings.id ? seen.id : null;
  const isFeedsFault = ([post, old]: [FeedPost, Sighting]): boolean =>
    oldFeedId !== null && post.ownId === null && entryId(oldFeedId, post.name) === old.id;
  const problems = pairs
    .filter((pair) => !isFeedsFault(pair))
    .map(
      ([post, old]): Problem => ({
        severity,
        file: post.file,
        line: post.ownId?.line ?? null,
        cause: "Its id has changed, so subscribers will see this post again as new.",
        remedy: howToKeep(old),
      }),
    );
  const count = pairs.length - problems.length;
  problems.push(...suspects(unseen, vanished, pairs));
  if (count > 0) {
    problems.push({
      severity,
      file: plan.settings.metaFile,
      line: null,
      cause: `The feed's id has changed, so subscribers will see ${count === 1 ? "a post" : `${count} posts`} again as new.`,
      remedy: `To prevent that, put this line in the file:\nid: ${oldFeedId}`,
    });
  }
  return problems;
}

/** Two entries are one post if they share an address, or two of title, date and first words. Surer signs go first. */
function pairUp(posts: readonly FeedPost[], vanished: readonly Sighting[], url: string | null): [FeedPost, Sighting][] {
  const address = (link: string | null): string | null => {
    const inSite = link?.replace(/^https?:/, "").replace(url?.replace(/^https?:/, "") ?? "", "");
    return inSite === undefined ? null : percentDecode(inSite).replace(/^\//, "").normalize();
  };
  const signs = ({ link, title, published, opening }: Sighting, aliases: readonly string[] = []): string[][] => {
    const sign = (...parts: unknown[]): string[] => (parts.includes(null) ? [] : [JSON.stringify(parts)]);
    const addresses = [address(link), ...aliases].flatMap((path) =>
      sign(path?.replace(/(?:\/index\.html|\/)$/, "") ?? null),
    );
    return [
      sign(title, published, opening),
      addresses,
      sign(title, published),
      sign(title, opening),
      sign(published, opening),
    ];
  };

  const pairs = new Map<FeedPost, Sighting>();
  const taken = new Set<string>();
  const oldSigns = vanished.map((old) => signs(old));
  const newSigns = posts.map((post) =>
    signs(
      sightingOf(post),
      post.aliases.map(({ path }) => path),
    ),
  );
  for (let rank = 0; rank < (oldSigns[0]?.length ?? 0); rank++) {
    const bySign = new Map(
      vanished.flatMap((old, at) => (oldSigns[at]?.[rank] ?? []).map((sign) => [sign, old] as const)),
    );
    posts.forEach((post, at) => {
      const old = newSigns[at]?.[rank]?.map((sign) => bySign.get(sign)).find((it) => it && !taken.has(it.id));
      if (!old || pairs.has(post)) return;
      pairs.set(post, old);
      taken.add(old.id);
    });
  }
  return [...pairs];
}

/** A new id with the date of a vanished one is too little to be sure of, so it is never more than a warning. */
function suspects(
  unseen: readonly FeedPost[],
  vanished: readonly Sighting[],
  pairs: readonly (readonly [FeedPost, Sighting])[],
): Problem[] {
  const paired = new Set<unknown>(pairs.flat());
  const byDate = new Map(vanished.filter((old) => !paired.has(old)).map((old) => [old.published, old]));
  return unseen.flatMap((post): Problem | [] => {
    const old = paired.has(post) ? undefined : byDate.get(post.published.instant);
    if (!old) return [];
    const cause = `It has the date of “${old.title}”, which has gone. If they are one post, subscribers will see it again as new.`;
    return {
      severity: "warning",
      file: post.file,
      line: null,
      cause,
      remedy: howToKeep(old),
    };
  });
}

function howToKeep({ id }: Sighting): string {
  return `To prevent that, put this line in its metadata:\nid: ${id}`;
}
