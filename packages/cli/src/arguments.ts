import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { nearMiss } from "@mismiy/core";
import { type Command, GENERAL_OPTIONS, type Options } from "./command.ts";
import { BUILD, COMMANDS } from "./commands/index.ts";

/** The command was called wrongly. */
export class UsageError extends Error {}

/** A command with its arguments, checked against what it accepts. */
export class Call {
  readonly command: Command;
  readonly operands: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(command: Command, args: readonly string[]) {
    this.command = command;
    const options = { ...command.options, ...GENERAL_OPTIONS };
    for (const token of tokensOf(args, options)) {
      if (token.kind === "positional") this.operands.push(token.value);
      if (token.kind !== "option") continue;
      const { name, rawName, value, inlineValue } = token;
      const option = Object.hasOwn(options, name) ? options[name] : undefined;
      if (!option) throw this.wrong(`${rawName} is not an option.${suggestion(name, Object.keys(options), "--")}`);
      const lacksValue = !value || (!inlineValue && /^-\D/.test(value));
      if (option.value && lacksValue) throw this.wrong(`${rawName} needs a value: ${rawName} ${option.value}.`);
      if (!option.value && value !== undefined) throw this.wrong(`${rawName} takes no value.`);
      this.#values.set(name, [...this.all(name), value ?? ""]);
    }
    if (!this.flag("help") && !this.flag("version")) this.#countOperands();
  }

  flag(name: string): boolean {
    return this.#values.has(name);
  }

  value(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  all(name: string): readonly string[] {
    return this.#values.get(name) ?? [];
  }

  wholeNumber(name: string, most = Number.MAX_SAFE_INTEGER): number | undefined {
    const text = this.value(name);
    if (text === undefined || (/^\d+$/.test(text) && Number(text) <= most)) return text ? Number(text) : undefined;
    throw this.wrong(`--${name} needs a whole number${most < 2 ** 32 ? ` up to ${most}` : ""}, not “${text}”.`);
  }

  wrong(message: string): UsageError {
    return new UsageError(`${message}\nSee “mismiy ${this.command === BUILD ? "" : `${this.command.name} `}--help”.`);
  }

  #countOperands(): void {
    const { name, operands } = this.command;
    const extra = operands.includes("...") ? undefined : this.operands[operands ? 1 : 0];
    if (extra !== undefined) throw this.wrong(`“${extra}” is one argument too many.`);
    if (/^\w/.test(operands) && this.operands.length === 0) throw this.wrong(`Usage: mismiy ${name} ${operands}`);
  }
}

/** Finds the command among the arguments. With none, they are those of a build. */
export function parseCall(argv: readonly string[]): Call {
  const everyOption = Object.assign({}, GENERAL_OPTIONS, ...COMMANDS.map(({ options }) => options));
  const tokens = tokensOf(argv, everyOption);
  const end = tokens.find(({ kind }) => kind === "option-terminator")?.index ?? argv.length;
  const words = tokens.flatMap((token) => (token.kind === "positional" && token.index < end ? [token] : []));
  const [first, second] = words;
  const without = (...unwanted: unknown[]): string[] => argv.filter((_, at) => !unwanted.includes(at));
  if (!first) return new Call(BUILD, argv);
  if (first.value === "help" && !existsSync("help")) return parseCall([...without(first.index), "--help"]);

  for (const command of COMMANDS) {
    if (command.name === first.value) return new Call(command, without(first.index));
    if (command.name === `${first.value} ${second?.value}`)
      return new Call(command, without(first.index, second?.index));
  }
  const family = COMMANDS.filter(({ name }) => name.startsWith(`${first.value} `));
  if (family.length > 0) return new Call(groupOf(first.value, family), without(first.index));
  const names = COMMANDS.map(({ name }) => name.replace(/ .*/, ""));
  const advice = existsSync(first.value) ? "" : suggestion(first.value, names, "mismiy ");
  if (advice) throw new UsageError(`“${first.value}” is neither a command nor a folder.${advice}`);
  return new Call(BUILD, argv);
}

/** Stands for `mismiy theme` or `mismiy feed` with no second word that it knows. */
function groupOf(name: string, family: readonly Command[]): Command {
  const words = family.map((command) => command.name.slice(name.length + 1)).join(", ");
  const run = (call: Call): never => {
    throw call.wrong(`“mismiy ${name}” needs one of these after it: ${words}.`);
  };
  const examples = family.flatMap((command) => command.examples.slice(0, 1));
  return {
    name,
    operands: "[COMMAND...]",
    summary: `Commands for a ${name}`,
    options: {},
    examples,
    load: async () => ({ run }),
  };
}

function tokensOf(args: readonly string[], options: Options) {
  const config = Object.entries(options).map(([name, { short, value }]) => [
    name,
    { type: value ? "string" : "boolean", ...(short && { short }) },
  ]);
  return parseArgs({ args: [...args], options: Object.fromEntries(config), strict: false, tokens: true }).tokens;
}

function suggestion(word: string, known: readonly string[], prefix: string): string {
  const meant = nearMiss(word, known) ?? known.find((name) => word.length > 2 && name.startsWith(word));
  return meant ? ` Did you mean “${prefix}${meant}”?` : "";
}
