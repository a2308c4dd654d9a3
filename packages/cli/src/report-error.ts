import { systemProblem } from "@mismiy/core/internal/messages";
import { BuildError, OptionError } from "@mismiy/site";
import { UsageError } from "./call.ts";
import type { Terminal } from "./terminal.ts";

/** Prints what stopped a command, and returns the exit status for it. */
export function reportError(error: unknown, terminal: Terminal): number {
  if (error instanceof BuildError) {
    terminal.failure(error.problems);
    return 1;
  }
  if (error instanceof OptionError) {
    terminal.error(`--${error.option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}: ${error.message}`);
    return 2;
  }
  if (error instanceof UsageError) {
    terminal.error(error.message);
    return 2;
  }
  const { path = "mismiy" } = error as NodeJS.ErrnoException;
  terminal.problems([systemProblem(error, path)]);
  return 1;
}
