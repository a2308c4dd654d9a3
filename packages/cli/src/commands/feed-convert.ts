import type { Run } from "../command.ts";
import { printCautions, readInput } from "../feed/input.ts";
import { emit, writerFor } from "../feed/output.ts";

export const run: Run = async (call, terminal) => {
  const write = writerFor(call);
  const result = await readInput(call.operands[0] ?? "-", call);
  printCautions(result, terminal);
  emit(write(result.feed), call);
};
