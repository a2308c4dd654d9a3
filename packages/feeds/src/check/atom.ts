import { validateFeed } from "@mismiy/atom";
import type { ParsedFeed } from "../model.ts";
import type { At, Report } from "../report.ts";

/** Adds what `validateFeed` finds. The reader has reported and repaired the errors, so these are the SHOULDs. */
export function reportValidation(feed: ParsedFeed, report: Report): void {
  for (const { severity, path, message, rfc, section } of validateFeed(feed)) {
    const rule = rfc === undefined || section === undefined ? undefined : { rfc, section };
    report.add(severity, originOf(feed, path, report), `${path || "the feed"} ${message}`, rule);
  }
}

/** The place of the innermost object on a path such as `entries[3].links[1].length`. */
function originOf(feed: ParsedFeed, path: string, { origins }: Report): At {
  let part: unknown = feed;
  let at = origins?.get(feed);
  for (const key of path.match(/\w+/g) ?? []) {
    part = (part as Record<string, unknown>)[key];
    if (typeof part !== "object" || part === null) break;
    at = origins?.get(part) ?? at;
  }
  return at;
}
