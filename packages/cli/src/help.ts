import type { Command } from "./command.ts";
import { BUILD, COMMANDS } from "./commands/index.ts";
import { GENERAL_OPTIONS } from "./syntax.ts";

type Row = readonly [string, string];

export function helpFor(command: Command): string {
  const { name, operands, summary, details, examples } = command;
  const isMain = command === BUILD;
  const commands = COMMANDS.filter((other) => isMain || other.name.startsWith(`${name} `));
  const options = Object.entries({ ...command.options, ...GENERAL_OPTIONS }).map(
    ([long, { short, value, help }]): Row => [
      `${short ? `-${short},` : "   "} --${long}${value ? ` ${value}` : ""}`,
      help,
    ],
  );
  return [
    isMain ? "Mismiy makes a blog, with an Atom feed, from a folder of Markdown posts." : `${summary}.`,
    `Usage: mismiy ${isMain ? "[build]" : name} [options] ${operands}`.trimEnd(),
    details,
    commands.length > 0 &&
      table(
        "Commands, each with its own --help",
        commands.map((it) => [it.name, it.summary]),
      ),
    table("Options", options),
    `Examples:\n${examples.map(([call, meaning]) => `  # ${meaning}\n  ${call}`).join("\n")}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function table(heading: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return `${heading}:\n${rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n")}`;
}
