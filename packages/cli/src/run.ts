import { createRequire } from "node:module";
import { systemProblem } from "@mismiy/import/internal";
import { BuildError, OptionError } from "@mismiy/site";
import { parseCall } from "./arguments.ts";
import { UsageError } from "./call.ts";
import { helpFor } from "./help.ts";
import { Terminal } from "./terminal.ts";

/** Returns the exit status: 1 for a mistake in the user's files, 2 for a wrong call. */
export async function run(argv: readonly string[]): Promise<number> {
  let terminal = new Terminal(false);
  try {
    const call = parseCall(argv);
    terminal = new Terminal(call.flag("quiet"));
    if (call.flag("version")) terminal.result(createRequire(import.meta.url)("#package").version);
    else if (call.flag("help")) terminal.result(helpFor(call.command));
    else return (await (await call.command.load()).run(call, terminal)) ?? 0;
    return 0;
  } catch (error) {
    return reportError(error, terminal);
  } finally {
    terminal.endProgress();
  }
}

function reportError(error: unknown, terminal: Terminal): number {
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
