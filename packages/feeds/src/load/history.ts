import { realpath } from "node:fs/promises";
import { dirname } from "node:path";
import { LIMITS, MEBIBYTE } from "../limits.ts";
import { FeedError, type LocatedWarning, quote } from "../problems.ts";
import { joinPages } from "./join-pages.ts";
import { isUrl, type LoadOptions, type LoadResult, loadPage } from "./load.ts";
import { localDestination, remoteDestination } from "./paging.ts";

export interface HistoryOptions extends LoadOptions {
  /** The most documents to load. Default 25,000. */
  readonly maxPages?: number | undefined;
  /** Keeps every entry of those that share an id, instead of the newest. */
  readonly keepDuplicates?: boolean | undefined;
}

interface Visit {
  readonly page: LoadResult;
  readonly key: string;
  readonly base: string | undefined;
  /** The page whose link led here. */
  readonly from?: Visit;
}

/** Loads a feed and every document that its "next" and "prev-archive" links lead to (RFC 5005). */
export async function loadFeedHistory(location: string, options: HistoryOptions = {}): Promise<LoadResult> {
  const { maxPages = LIMITS.pages } = options;
  let { result: first, size } = await loadPage(location, options);
  const origin = isUrl(location) ? new URL(first.location).origin : undefined;
  // A pipe has no real path.
  const key = origin ? first.location : await realpath(location).catch(() => location);
  const visits: Visit[] = [{ page: first, key, base: options.base }];
  const seen = new Set([key]);
  let loads = 1;
  const warnings: LocatedWarning[] = [];

  // The list grows as it is walked.
  for (const visit of visits) {
    const { page } = visit;
    warnings.push(...page.warnings);
    for (const link of page.feed.links.filter(({ rel }) => rel === "next" || rel === "prev-archive")) {
      const skip = (reason: string): void => {
        const message = `the "${link.rel}" link ${quote(link.href)} ${reason}; it was not followed`;
        warnings.push({ location: page.location, line: null, severity: "warning", message, incomplete: true });
      };
      const target = origin
        ? remoteDestination(link, page)
        : await localDestination(link, page, dirname(location), visit.base);
      if (typeof target === "string") skip(target);
      else if (seen.has(target.key)) {
        // Pages and archives may share a document without there being a loop.
        if (cameThrough(visit, target.key)) skip("leads in a circle");
      } else {
        checkBounds(loads++, maxPages, size, first.location);
        const base = visit.base !== undefined && URL.canParse(link.href) ? link.href : undefined;
        const next = await loadPage(target.location, { ...options, base }, { feedId: first.feed.id, origin });
        const finalKey = origin ? next.result.location : target.key;
        size += next.size;
        if (seen.has(finalKey)) skip("redirects to a page that was read already");
        else visits.push({ page: next.result, key: finalKey, base, from: visit });
        seen.add(target.key).add(finalKey);
      }
    }
  }
  const later = visits.slice(1).map(({ page }) => page.feed);
  return { ...first, feed: joinPages(first.feed, later, options.keepDuplicates), warnings };
}

function cameThrough(last: Visit, key: string): boolean {
  for (let visit: Visit | undefined = last; visit; visit = visit.from) if (visit.key === key) return true;
  return false;
}

function checkBounds(pages: number, maxPages: number, size: number, location: string): void {
  const remedy = "Check that its paging links come to an end, or load its pages one at a time.";
  if (pages >= maxPages) throw new FeedError(`has more than ${maxPages} pages`, { location, remedy });
  if (size > LIMITS.historyBytes) {
    throw new FeedError(`has more than ${LIMITS.historyBytes / MEBIBYTE} MiB of pages`, { location, remedy });
  }
}
