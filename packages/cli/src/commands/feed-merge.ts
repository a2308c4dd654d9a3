import { isAbsoluteIri } from "@mismiy/atom";
import { type EntryMatch, filterEntries, limitEntries, mergeFeeds, type ParsedFeed } from "@mismiy/feeds";
import { BuildError } from "@mismiy/site";
import type { Call } from "../call.ts";
import type { Run } from "../command.ts";
import { printFeedWarnings, readInput } from "../feed/input.ts";
import { writeOutput, writerFor } from "../feed/output.ts";

const MAX_PARALLEL_LOADS = 8;

export const run: Run = async (call, terminal) => {
  const write = writerFor(call);
  const matches = call.all("match").map((pattern) => matchFor(pattern, call));
  const [id, title, limit = Infinity] = [call.value("id"), call.value("title"), call.wholeNumber("limit")];
  if (id !== undefined && !isAbsoluteIri(id))
    throw call.usageError(`--id needs an absolute IRI, like tag:example.org,2024:all, not “${id}”.`);

  const names = [...new Set(call.operands)];
  const feeds: ParsedFeed[] = [];
  for (let start = 0; start < names.length; start += MAX_PARALLEL_LOADS) {
    for (const result of await Promise.allSettled(
      names.slice(start, start + MAX_PARALLEL_LOADS).map((name) => readInput(name, call)),
    )) {
      if (result.status === "fulfilled") {
        printFeedWarnings(result.value, terminal);
        feeds.push(result.value.feed);
      } else if (result.reason instanceof BuildError) terminal.problems(result.reason.problems);
      else throw result.reason;
    }
  }

  const failed = feeds.length < names.length;
  if (feeds.length === 0 || (failed && !call.flag("keep-going"))) {
    terminal.error(
      `Nothing was written.${feeds.length > 0 ? " To merge the rest all the same, add --keep-going." : ""}`,
    );
    return 1;
  }
  const matching = matches.reduce((feed, match) => filterEntries(feed, match), mergeFeeds(feeds, { id, title }));
  writeOutput(write(limitEntries(matching, limit)), call);
  return failed ? 1 : 0;
};

function matchFor(pattern: string, call: Call): EntryMatch {
  const [, field = "text", source = ""] =
    /^(?:(id|link|title|summary|content|author|category)[=:])?(.*)$/s.exec(pattern) ?? [];
  try {
    return { [field]: new RegExp(source, "i") };
  } catch (error) {
    throw call.usageError(`--match: ${(error as Error).message}.`);
  }
}
