import {
  FeedError,
  type FeedWarning,
  type LoadOptions,
  type LoadResult,
  loadFeed,
  loadFeedHistory,
  type ParsedFeed,
} from "@mismiy/feeds";
import { BuildError, type Problem } from "@mismiy/site";
import type { Call } from "../arguments.ts";
import type { Terminal } from "../terminal.ts";
import { counted } from "../wording.ts";

const MOST_WARNINGS = 20;

/** Loads a file, a URL or `-`. A refusal is a BuildError, so that it is printed like any other mistake. */
export async function readInput(
  name: string,
  call: Call,
  options: LoadOptions & { history?: boolean } = {},
): Promise<LoadResult> {
  const base = call.value("base");
  if (base !== undefined && !URL.canParse(base)) throw call.wrong(`--base needs a full URL, not “${base}”.`);
  try {
    if (name === "-") return await loadFeed(process.stdin, { ...options, base });
    return await (options.history ? loadFeedHistory : loadFeed)(name, { ...options, base });
  } catch (error) {
    if (!(error instanceof FeedError)) throw error;
    const { location, line, message, remedy } = error;
    const advice =
      /gemfeed/.test(message) && base === undefined ? `${remedy} The option for that is --base URL.` : remedy;
    throw new BuildError([
      { severity: "error", file: nameOf(location ?? name), line, cause: `It ${message}.`, remedy: advice },
    ]);
  }
}

export function problemOf({
  severity,
  location,
  line,
  message,
  rfc,
  section,
}: FeedWarning & { location: string }): Problem {
  const cause = `${message.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase())}${rfc ? ` (RFC ${rfc} §${section})` : ""}.`;
  return { severity, file: nameOf(location), line, cause, remedy: "" };
}

/** What was wrong has been repaired, so nothing here is an error. Lost entries are never among those left unsaid. */
export function printRepairs({ warnings, location }: LoadResult, terminal: Terminal): void {
  const shown = warnings.filter(({ incomplete }, at) => incomplete || at < MOST_WARNINGS);
  terminal.problems(shown.map((warning) => ({ ...problemOf(warning), severity: "warning" })));
  if (shown.length === warnings.length) return;
  const cause = `Not shown: ${counted(warnings.length - shown.length, "more warning")}.`;
  terminal.warn(nameOf(location), cause, "“mismiy feed check” lists them all.");
}

function nameOf(location: string): string {
  return location === "-" ? "standard input" : location;
}

/** Whether the feed is a WordPress or Blogger export, or has drafts as those do. */
export function isExport({ extensions, entries }: ParsedFeed): boolean {
  const isMark = ({ name }: { name: string }): boolean => /:wxr_version$|^app:control$|^blogger:status$/.test(name);
  return extensions.some(isMark) || entries.some((entry) => entry.extensions.some(isMark));
}

/** Prints what to know of a feed that is about to be published again. */
export function printCautions(result: LoadResult, terminal: Terminal): void {
  printRepairs(result, terminal);
  if (!isExport(result.feed)) return;
  const cause = "This is a blog's export, so the result may hold drafts, private posts and email addresses.";
  terminal.warn(nameOf(result.location), cause, "To publish only what was public, use “mismiy import”.");
}
