import type { EntryDraft, FeedDraft } from "../draft.ts";
import { checkEntryCount } from "../limits.ts";
import type { Report } from "../report.ts";
import { readReference } from "../values/iri.ts";
import { parseDate } from "../values/parse-date.ts";
import { plain } from "../values/text.ts";

const DATED_LINK = /^=>[ \t]*(\S+)[ \t]+(\d{4}-\d\d-\d\d)(?!\d)(.*)/m;
const HEADING = /^(#{1,3})(.*)/;

export function isGemfeed(source: string): boolean {
  return DATED_LINK.test(source);
}

/** Reads a Gemini page whose links begin with dates. */
export function readGemfeed(base: string | undefined, report: Report): FeedDraft {
  report.format = "gemfeed";
  if (base === undefined) {
    const remedy = "Give the page's own address as the base, such as gemini://example.org/log/.";
    throw report.refusal(undefined, "is a gemfeed, which does not say where it is published", remedy);
  }
  const entries: EntryDraft[] = [];
  let title: string | undefined;
  let subtitle: string | undefined;
  let followsTitle = false;
  let preformatted = false;
  for (const { 0: line, index: offset } of report.source.matchAll(/[^\n]+/g)) {
    if (line.trim() === "") continue;
    if (line.startsWith("```")) preformatted = !preformatted;
    const [, level, heading = ""] = (!preformatted && HEADING.exec(line)) || [];
    if (level === "##" && followsTitle) subtitle = heading.trim();
    followsTitle = level === "#" && title === undefined;
    if (followsTitle) title = heading.trim();
    const link = preformatted ? null : DATED_LINK.exec(line);
    const entry = link && readEntry(link, offset, base, report);
    if (entry) checkEntryCount(entries.push(entry));
  }
  if (title === undefined) report.warn(undefined, "the page has no first-level heading to be the title");
  const feed = {
    id: base,
    title: plain(title ?? ""),
    subtitle: subtitle === undefined ? undefined : plain(subtitle),
    ...{ authors: [], contributors: [], categories: [], extensions: [], deletedEntries: [] },
    links: [{ rel: "alternate", href: base }],
  };
  return { at: undefined, feed, entries };
}

function readEntry(link: RegExpExecArray, offset: number, base: string, report: Report): EntryDraft | undefined {
  const [, target = "", day = "", label = ""] = link;
  const at = { offset };
  const updated = parseDate(`${day}T12:00:00Z`);
  if (updated === undefined) return report.warn(at, `${day} is a day that does not exist; the link was left out`);
  const href = readReference(target, at, { base, report }, "4.2.7.1");
  const entry = {
    id: href,
    title: plain(label.replace(/^\s*(?:[-–—:|](?:\s|$))?/, "").trim() || day),
    updated,
    ...{ authors: [], contributors: [], categories: [], extensions: [], inReplyTo: [] },
    links: [{ rel: "alternate", href }],
  };
  return { at, entry };
}
