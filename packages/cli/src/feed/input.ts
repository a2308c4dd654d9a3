import { FeedError, type LoadOptions, type LoadResult, loadFeed } from "@mismiy/feeds";
import { displayName, isExport, refusalOf, repairWarnings } from "@mismiy/import/internal";
import type { Call } from "../call.ts";
import type { Terminal } from "../terminal.ts";

export function baseOption(call: Call): string | undefined {
  const base = call.value("base");
  if (base !== undefined && !URL.canParse(base)) throw call.usageError(`--base needs a full URL, not “${base}”.`);
  return base;
}

/** Loads a feed from a file, a URL or, for `-`, standard input. */
export async function readInput(name: string, call: Call, options: LoadOptions = {}): Promise<LoadResult> {
  const base = baseOption(call);
  try {
    return await loadFeed(name === "-" ? process.stdin : name, { ...options, base });
  } catch (error) {
    throw error instanceof FeedError ? refusalOf(error, name, base) : error;
  }
}

/** Prints what was repaired in a feed, and warns if publishing it again could reveal private posts. */
export function printFeedWarnings(result: LoadResult, terminal: Terminal): void {
  terminal.problems(repairWarnings(result));
  if (!isExport(result.feed)) return;
  const cause = "This is a blog's export, so the result may hold drafts, private posts and email addresses.";
  terminal.warn(displayName(result.location), cause, "To publish only what was public, use “mismiy import”.");
}
