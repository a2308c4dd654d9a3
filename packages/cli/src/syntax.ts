export interface Option {
  readonly short?: string;
  /** What its value is called in the help. An option without one is a flag. */
  readonly value?: string;
  readonly help: string;
}

export type Options = Readonly<Record<string, Option>>;

/** Describes a command to the argument parser and to `--help`. */
export interface CommandSyntax {
  /** One word, or two. */
  readonly name: string;
  /** As in the help: `TITLE`, `[DIR]`, `IN...` or `[DIR...]`. */
  readonly operands: string;
  readonly summary: string;
  readonly details?: string;
  readonly options: Options;
  readonly examples: readonly (readonly [call: string, meaning: string])[];
}

export const GENERAL_OPTIONS: Options = {
  quiet: { short: "q", help: "Print only problems and results" },
  help: { short: "h", help: "Show this help" },
  version: { short: "V", help: "Show the version" },
};
