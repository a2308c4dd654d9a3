import type { Run } from "../command.ts";
import { printFeedWarnings, readInput } from "../feed/input.ts";
import { writeOutput, writerFor } from "../feed/output.ts";

export const run: Run = async (call, terminal) => {
  const write = writerFor(call);
  const result = await readInput(call.operands[0] ?? "-", call);
  printFeedWarnings(result, terminal);
  writeOutput(write(result.feed), call);
};
