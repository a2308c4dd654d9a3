import { counted } from "@mismiy/import/internal";
import type { HeldBack, Problem, Summary } from "@mismiy/site";

export function siteCounts({ posts, pages, tags }: Summary): string {
  return `${counted(posts, "post")}, ${counted(pages, "page")} and ${counted(tags, "tag")}`;
}

export function heldBackLine({ file, reason, published }: HeldBack): string {
  const when = published?.replace(/T(\d\d:\d\d)[:.\d]*/, " $1 ");
  const why = { marked: "it is marked as a draft", undated: "it has no date", scheduled: `it is dated ${when}` };
  return `Held back ${file}: ${why[reason]}.`;
}

export function fileAndLine({ file, line }: Problem): string {
  return line === null ? file : `${file}:${line}`;
}

export function warningSummary(warnings: readonly Problem[]): string {
  return warnings.length > 0 ? `no errors, ${counted(warnings.length, "warning")}` : "no problems";
}

/** A path as it can be pasted into a shell. */
export function shellQuote(path: string): string {
  return /^[\w@./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
