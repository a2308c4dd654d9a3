import { createRequire } from "node:module";
import { parseCall } from "./arguments.ts";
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
    // It needs the builder's classes, which `--help` and `--version` should not wait for.
    return (await import("./report-error.ts")).reportError(error, terminal);
  } finally {
    terminal.endProgress();
  }
}
