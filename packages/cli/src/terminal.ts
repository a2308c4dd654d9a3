import { styleText } from "node:util";
import type { Problem, Progress } from "@mismiy/site";
import { counted, placeOf } from "./wording.ts";

const PROGRESS_AFTER = 400;
const PROGRESS_EVERY = 80;

/** Everything that the command prints. Results and news go to standard output; problems and progress, to error. */
export class Terminal {
  readonly #quiet: boolean;
  readonly #interactive = process.stderr.isTTY === true && process.env.TERM !== "dumb";
  #nextProgress: number | null = null;
  #progressShown = false;

  constructor(quiet: boolean) {
    this.#quiet = quiet;
  }

  /** What the command was run for. */
  result(text: string): void {
    this.#print(process.stdout, printable(text));
  }

  /** What `--quiet` leaves out. */
  news(text: string): void {
    if (!this.#quiet) this.result(text);
  }

  error(text: string): void {
    this.#print(process.stderr, `mismiy: ${this.#styled("red", "error")}: ${printable(text)}`);
  }

  /** A remedy's later lines are for pasting into a file, so they are not indented. */
  problems(problems: readonly Problem[]): void {
    for (const problem of problems) {
      const place = this.#styled("bold", printable(placeOf(problem)));
      const severity = this.#styled(problem.severity === "error" ? "red" : "yellow", problem.severity);
      const remedy = problem.remedy && `\n  ${problem.remedy}`;
      this.#print(process.stderr, `${place}: ${severity}: ${printable(problem.cause + remedy)}`);
    }
  }

  /** A warning about a file as a whole. */
  warn(file: string, cause: string, remedy: string): void {
    this.problems([{ severity: "warning", file, line: null, cause, remedy }]);
  }

  failure(problems: readonly Problem[]): void {
    this.problems(problems);
    const errors = problems.filter(({ severity }) => severity === "error").length;
    if (problems.length > 1) this.#print(process.stderr, `Stopped by ${counted(errors, "error")}.`);
  }

  /** One line that rewrites itself, and only once the work has gone on long enough to need it. */
  readonly progress = ({ stage, done, total }: Progress): void => {
    if (this.#quiet || !this.#interactive) return;
    const now = performance.now();
    this.#nextProgress ??= now + PROGRESS_AFTER;
    if (now < this.#nextProgress) return;
    this.#nextProgress = now + PROGRESS_EVERY;
    this.#progressShown = true;
    const doing = stage === "reading" ? "Reading" : "Writing";
    process.stderr.write(`\r${doing} ${done.toLocaleString("en")} of ${counted(total, "file")}\x1b[K`);
  };

  endProgress(): void {
    if (this.#progressShown) process.stderr.write("\r\x1b[K");
    this.#progressShown = false;
    this.#nextProgress = null;
  }

  #print(stream: NodeJS.WriteStream, text: string): void {
    this.endProgress();
    stream.write(`${text}\n`);
  }

  #styled(style: "red" | "yellow" | "bold", text: string): string {
    const { NO_COLOR, FORCE_COLOR } = process.env;
    const coloured = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : this.#interactive);
    return coloured ? styleText(style, text, { validateStream: false }) : text;
  }
}

/** Messages quote files and feeds, whose control characters must not reach a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
}
