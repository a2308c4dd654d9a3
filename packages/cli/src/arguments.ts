import { existsSync } from "node:fs";
import { Call, suggestion, tokensOf, UsageError } from "./call.ts";
import type { Command } from "./command.ts";
import { BUILD, COMMANDS } from "./commands/index.ts";
import { GENERAL_OPTIONS } from "./syntax.ts";

/** Finds the command among the arguments. If they name no command, the command is `build`. */
export function parseCall(argv: readonly string[]): Call<Command> {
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
  const subcommands = COMMANDS.filter(({ name }) => name.startsWith(`${first.value} `));
  if (subcommands.length > 0) return new Call(groupOf(first.value, subcommands), without(first.index));
  const names = COMMANDS.map(({ name }) => name.replace(/ .*/, ""));
  const advice = existsSync(first.value) ? "" : suggestion(first.value, names, "mismiy ");
  if (advice) throw new UsageError(`“${first.value}” is neither a command nor a folder.${advice}`);
  return new Call(BUILD, argv);
}

/** Makes a command for `mismiy theme` or `mismiy feed` without a known subcommand, which only lists the subcommands. */
function groupOf(name: string, subcommands: readonly Command[]): Command {
  const words = subcommands.map((command) => command.name.slice(name.length + 1)).join(", ");
  const run = (call: Call): never => {
    throw call.usageError(`“mismiy ${name}” needs one of these after it: ${words}.`);
  };
  const examples = subcommands.flatMap((command) => command.examples.slice(0, 1));
  return {
    name,
    operands: "[COMMAND...]",
    summary: `Commands for a ${name}`,
    options: {},
    examples,
    load: async () => ({ run }),
  };
}
