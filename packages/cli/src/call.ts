import { parseArgs } from "node:util";
import { nearMiss } from "@mismiy/core/internal/messages";
import { type CommandSyntax, GENERAL_OPTIONS, type Options } from "./syntax.ts";

/** The command was called wrongly. */
export class UsageError extends Error {}

/** A command with its arguments, checked against what it accepts. */
export class Call<C extends CommandSyntax = CommandSyntax> {
  readonly command: C;
  readonly operands: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(command: C, args: readonly string[]) {
    this.command = command;
    const options = { ...command.options, ...GENERAL_OPTIONS };
    for (const token of tokensOf(args, options)) {
      if (token.kind === "positional") this.operands.push(token.value);
      if (token.kind !== "option") continue;
      const { name, rawName, value, inlineValue } = token;
      const option = Object.hasOwn(options, name) ? options[name] : undefined;
      if (!option) throw this.usageError(`${rawName} is not an option.${suggestion(name, Object.keys(options), "--")}`);
      const lacksValue = !value || (!inlineValue && /^-\D/.test(value));
      if (option.value && lacksValue) throw this.usageError(`${rawName} needs a value: ${rawName} ${option.value}.`);
      if (!option.value && value !== undefined) throw this.usageError(`${rawName} takes no value.`);
      this.#values.set(name, [...this.all(name), value ?? ""]);
    }
    if (!this.flag("help") && !this.flag("version")) this.#checkOperandCount();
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

  wholeNumber(name: string, max = Number.MAX_SAFE_INTEGER): number | undefined {
    const text = this.value(name);
    if (text === undefined || (/^\d+$/.test(text) && Number(text) <= max)) return text ? Number(text) : undefined;
    throw this.usageError(`--${name} needs a whole number${max < 2 ** 32 ? ` up to ${max}` : ""}, not “${text}”.`);
  }

  /** Makes an error that ends with a pointer to this command's help. */
  usageError(message: string): UsageError {
    return new UsageError(
      `${message}\nSee “mismiy ${this.command.name === "build" ? "" : `${this.command.name} `}--help”.`,
    );
  }

  #checkOperandCount(): void {
    const { name, operands } = this.command;
    const extra = operands.includes("...") ? undefined : this.operands[operands ? 1 : 0];
    if (extra !== undefined) throw this.usageError(`“${extra}” is one argument too many.`);
    if (/^\w/.test(operands) && this.operands.length === 0) throw this.usageError(`Usage: mismiy ${name} ${operands}`);
  }
}

export function tokensOf(args: readonly string[], options: Options) {
  const config = Object.entries(options).map(([name, { short, value }]) => [
    name,
    { type: value ? "string" : "boolean", ...(short && { short }) },
  ]);
  return parseArgs({ args: [...args], options: Object.fromEntries(config), strict: false, tokens: true }).tokens;
}

export function suggestion(word: string, known: readonly string[], prefix: string): string {
  const meant = nearMiss(word, known) ?? known.find((name) => word.length > 2 && name.startsWith(word));
  return meant ? ` Did you mean “${prefix}${meant}”?` : "";
}
