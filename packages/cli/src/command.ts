import type { Call } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";

export interface Option {
  readonly short?: string;
  /** What its value is called in the help. An option without one is a flag. */
  readonly value?: string;
  readonly help: string;
}

export type Options = Readonly<Record<string, Option>>;

/** Resolves to the exit status, if that is not 0. */
export type Run = (call: Call, terminal: Terminal) => Promise<number | undefined> | number | undefined;

/** All that parsing and help need. The code is loaded only for the command that runs. */
export interface Command {
  /** One word, or two. */
  readonly name: string;
  /** As in the help: `TITLE`, `[DIR]`, `IN...` or `[DIR...]`. */
  readonly operands: string;
  readonly summary: string;
  readonly details?: string;
  readonly options: Options;
  readonly examples: readonly (readonly [call: string, meaning: string])[];
  readonly load: () => Promise<{ readonly run: Run }>;
}

export const GENERAL_OPTIONS: Options = {
  quiet: { short: "q", help: "Print only problems and results" },
  help: { short: "h", help: "Show this help" },
  version: { short: "V", help: "Show the version" },
};
