import { isAbsolute } from "node:path";
import { displayPath, type Report } from "@mismiy/core";
import { FeedError, hasDerivedId, loadFeedHistory, type ParsedEntry, toHtml, toText } from "@mismiy/feeds";
import { openingDigest } from "../sources/article.ts";
import type { PublishedEntry, PublishedFeed } from "./entries.ts";

/** Reads a feed that any generator wrote, with all its pages. Null means a reported error. */
export async function readPublishedFeed(location: string, root: string, report: Report): Promise<PublishedFeed | null> {
  const named = (where: string): string => (isAbsolute(where) ? displayPath(root, where) : where);
  try {
    const { feed, warnings } = await loadFeedHistory(location);
    for (const { location: where, line, message } of warnings.filter(({ incomplete }) => incomplete)) {
      report.warn(
        { file: named(where), line },
        `Some entries were not compared: ${message}.`,
        "Check the rest of the feed by itself.",
      );
    }
    if (feed.entries.some(hasDerivedId)) {
      const remedy = "Readers that go by the id alone will show those posts once more.";
      report.warn(
        { file: named(location), line: null },
        "Some of its ids are not IRIs, so no Atom feed can keep them.",
        remedy,
      );
    }
    return { id: feed.id, entries: feed.entries.map(publishedEntryOf) };
  } catch (error) {
    if (!(error instanceof FeedError)) throw error;
    report.error({ file: named(error.location ?? location), line: error.line }, `It ${error.message}.`, error.remedy);
    return null;
  }
}

function publishedEntryOf({ id, title, links, published, updated, content, summary }: ParsedEntry): PublishedEntry {
  return {
    id,
    link: links.find(({ rel }) => rel === "alternate")?.href ?? null,
    title: toText(title),
    published: Date.parse(published ?? updated),
    opening: openingDigest(toHtml(content ?? summary)),
  };
}
