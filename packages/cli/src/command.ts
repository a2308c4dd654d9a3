import type { Call } from "./call.ts";
import type { CommandSyntax } from "./syntax.ts";
import type { Terminal } from "./terminal.ts";

/** Resolves to the exit status, if that is not 0. */
export type Run = (call: Call, terminal: Terminal) => Promise<number | undefined> | number | undefined;

export interface Command extends CommandSyntax {
  /** Imports the command's code, so that a run loads only the command that it needs. */
  readonly load: () => Promise<{ readonly run: Run }>;
}
