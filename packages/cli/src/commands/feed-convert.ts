import { counted } from "@mismiy/core/internal/messages";
import { removeDuplicates } from "@mismiy/feeds";
import { displayName } from "@mismiy/import/internal";
import type { Run } from "../command.ts";
import { printFeedWarnings, readInput } from "../feed/input.ts";
import { writeOutput, writerFor } from "../feed/output.ts";

export const run: Run = async (call, terminal) => {
  const write = writerFor(call);
  const result = await readInput(call.operands[0] ?? "-", call);
  printFeedWarnings(result, terminal);
  const repeated = result.feed.entries.length - removeDuplicates(result.feed).entries.length;
  if (repeated > 0 && (call.value("to") ?? "atom").toLowerCase() !== "atom") {
    const cause = `Left out: ${counted(repeated, "entry", "entries")} with the id of another. This format allows each id once, so the latest was kept.`;
    terminal.warn(displayName(result.location), cause, "Give each entry its own id, or convert to Atom.");
  }
  writeOutput(write(result.feed), call);
};
