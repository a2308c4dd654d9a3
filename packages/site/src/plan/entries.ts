import { type Person as AtomPerson, type Entry, toIri } from "@mismiy/atom";
import {
  formatMoment,
  fromSiteRoot,
  isExternal,
  type Moment,
  type Person,
  pagePath,
  type SitePath,
} from "@mismiy/core";
import { escapeHtml, moveReference, openingWords, rewriteUrls } from "@mismiy/render";
import type { SiteSettings } from "../settings.ts";
import type { Article } from "../sources/compiler.ts";
import { addressOf } from "./addresses.ts";
import type { LinkedContent } from "./content.ts";

/** A post that can stand in a feed. One with no date cannot, even when drafts are shown. */
export interface FeedPost extends Article {
  readonly id: string;
  readonly published: Moment;
}

export function isFeedPost(article: Article): article is FeedPost {
  return article.id !== null && article.published !== null;
}

export interface EntrySetup {
  readonly settings: SiteSettings;
  readonly content: LinkedContent;
  /** The words of the link that follows a summary. */
  readonly readOn: string;
}

/** The entry for `post` in the feed document at `path`. */
export function entryOf(post: FeedPost, path: SitePath, { settings, content, readOn }: EntrySetup): Entry {
  const page = pagePath(post.name);
  const link = addressOf(page, path, settings.url);
  // Many readers ignore xml:base, so nothing is left for them to resolve.
  const reach = (reference: string): string => {
    if (settings.url === null) return moveReference(reference, page, path);
    return URL.canParse(reference, link) ? new URL(reference, link).href : reference;
  };

  const excerpt = post.summary === null ? content.excerpt(post) : null;
  const summary = post.summary ?? (excerpt === null ? undefined : html(rewriteUrls(excerpt, reach)));
  const shown = (): string => {
    if (settings.feed.content === "full") return rewriteUrls(content.body(post), reach);
    const lead = typeof summary === "object" ? summary.value : paragraph(summary ?? openingWords(content.body(post)));
    return `${lead}\n<p><a href="${escapeHtml(link)}">${escapeHtml(readOn)}</a></p>`.trimStart();
  };

  const enclosures = content.enclosures(post).map(({ href, type, length }) => ({
    rel: "enclosure",
    href: toIri(reach(href)),
    type: type ?? undefined,
    length: length ?? undefined,
  }));
  return {
    id: post.id,
    title: post.title,
    published: formatMoment(post.published),
    updated: formatMoment(post.updated ?? post.published),
    authors: post.authors.map((person) => personOf(person, path, settings.url)),
    contributors: post.contributors.map((person) => personOf(person, path, settings.url)),
    categories: [...new Set(post.tags)],
    links: [{ rel: "alternate", type: "text/html", href: toIri(link) }, ...enclosures],
    summary,
    content: post.blank ? undefined : html(shown()),
  };
}

export function personOf({ name, uri, email }: Person, path: SitePath, siteUrl: string | null): AtomPerson {
  return { name, uri: siteLink(uri, path, siteUrl), email: email ?? undefined };
}

/** A URL, or a path that the user means from the site's root, for use in the file at `path`. */
export function siteLink(written: string | null, path: SitePath, siteUrl: string | null): string | undefined {
  if (written === null) return undefined;
  if (isExternal(written)) return toIri(written);
  return toIri(addressOf((fromSiteRoot(written, siteUrl) || "index.html") as SitePath, path, siteUrl));
}

function html(value: string): { type: "html"; value: string } {
  return { type: "html", value };
}

function paragraph(text: string): string {
  return text && `<p>${escapeHtml(text)}</p>`;
}
