import { isAbsoluteIri, type Person } from "@mismiy/atom";
import { deriveFeedId, entryIdDeriver } from "./derive-ids.ts";
import type { EntryDraft, FeedDraft } from "./draft.ts";
import { needsSummary } from "./elements/content.ts";
import type { ParsedEntry, ParsedFeed, ParsedText } from "./model.ts";
import { quote } from "./problems.ts";
import type { At, Report } from "./report.ts";
import { noteSourceId } from "./source-ids.ts";
import { newest } from "./values/date.ts";
import { withoutClashes } from "./values/link.ts";
import { isBlank, plain, toText } from "./values/text.ts";

interface Identity {
  readonly base: string | undefined;
  readonly feedId: string | undefined;
}

export const EPOCH = "1970-01-01T00:00:00Z";

/** Supplies what Atom requires and the source lacks, from the source alone. */
export function completeFeed(draft: FeedDraft, { base, feedId }: Identity, report: Report): ParsedFeed {
  const { at, feed } = draft;
  const id = deriveFeedId(feed, base);
  reportLacks(feed, id, at, "feed", report);
  const title = feed.title ?? plain("");
  const updated = feed.updated ?? newest(draft.entries.map(({ entry }) => entry.updated ?? entry.published)) ?? EPOCH;
  const idOf = entryIdDeriver(feedId ?? id, draft);
  const hasAuthor = feed.authors.length > 0;
  const entries = draft.entries.map((each) => completeEntry(each, idOf(each.entry), { updated, hasAuthor }, report));
  const needsAuthor = !hasAuthor && entries.some((entry) => entry.authors.length === 0);
  const authors = needsAuthor ? [{ name: toText(title) || "Unknown" }] : feed.authors;
  return report.from(at, {
    ...feed,
    id,
    title,
    updated,
    authors,
    links: withoutClashes(feed.links, at, "4.1.1", report),
    entries,
  });
}

interface Surroundings {
  readonly updated: string;
  readonly hasAuthor: boolean;
}

function completeEntry({ at, entry }: EntryDraft, id: string, feed: Surroundings, report: Report): ParsedEntry {
  reportLacks(entry, id, at, "entry", report);
  const title = entry.title ?? plain("");
  const updated = entry.updated ?? entry.published ?? feed.updated;
  if (report.format !== "atom" && (entry.updated ?? entry.published) === undefined) {
    report.warn(at, `the entry has no date; it was given the feed's, ${updated}`);
  }
  const links = withoutClashes(entry.links, at, "4.1.2", report);
  let { summary, content } = entry;
  if (content === undefined && !links.some(({ rel }) => rel === "alternate")) {
    atomRequires(at, "the entry has neither content nor an alternate link", "4.1.2", report);
    content = summary ?? plain("");
  }
  if (content && needsSummary(content) && isBlank(summary?.value)) {
    atomRequires(at, "the entry needs a summary, because its content is out of line or base64", "4.1.2", report);
    summary = isBlank(title.value) ? plain("src" in content ? content.src || id : content.type) : title;
  }
  const authors = feed.hasAuthor || entry.authors.length > 0 ? entry.authors : standInAuthors({ at, entry }, report);
  const completed = { ...entry, id, title, updated, authors, links, summary, content };
  noteSourceId(completed, entry.id);
  return report.from(at, completed);
}

function standInAuthors({ at, entry }: EntryDraft, report: Report): readonly Person[] {
  const authors = entry.source?.authors ?? [];
  atomRequires(at, "neither the entry nor the feed has an author", authors.length > 0 ? "4.1.1" : "4.1.2", report);
  return authors;
}

function reportLacks(
  part: {
    readonly id?: string | undefined;
    readonly title?: ParsedText | undefined;
    readonly updated?: string | undefined;
  },
  id: string,
  at: At,
  kind: "feed" | "entry",
  report: Report,
): void {
  if (report.format !== "atom") return;
  const section = kind === "feed" ? "4.1.1" : "4.1.2";
  if (part.id === undefined) report.error(at, `the ${kind} has no <id>; it was given ${quote(id)}`, section);
  else if (!isAbsoluteIri(part.id)) {
    report.error(at, `the id ${quote(part.id)} is not an absolute IRI; it became ${quote(id)}`, "4.2.6");
  }
  if (part.title === undefined) report.error(at, `the ${kind} has no <title>`, section);
  if (part.updated === undefined) report.error(at, `the ${kind} has no usable <updated>`, section);
}

/** Other formats do not ask for these things, so their absence is no fault there. */
function atomRequires(at: At, message: string, section: string, report: Report): void {
  if (report.format === "atom") report.error(at, message, section);
}
