import { BuildError, type Problem, type Summary } from "@mismiy/site";
import type { Terminal } from "./terminal.ts";

/** Prints the problems of one run after another, without repeating those that have not changed. */
export class ProblemLog {
  readonly #terminal: Terminal;
  #lastWarnings = new Set<string>();
  #lastErrors = "";

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Runs `work` and prints its new problems. A BuildError is returned, not thrown, so that watching can go on. */
  async attempt<T extends Summary>(work: () => Promise<T>): Promise<T | BuildError> {
    try {
      const result = await work();
      if (this.#lastErrors) this.#terminal.info("The errors are fixed.");
      this.#lastErrors = "";
      this.#terminal.problems(this.#newWarnings(result.warnings));
      return result;
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      this.fail(error);
      return error;
    } finally {
      this.#terminal.endProgress();
    }
  }

  fail({ problems }: BuildError): void {
    const errors = problems.filter(({ severity }) => severity === "error");
    if (JSON.stringify(errors) !== this.#lastErrors) this.#terminal.problems(errors);
    this.#lastErrors = JSON.stringify(errors);
  }

  #newWarnings(warnings: readonly Problem[]): Problem[] {
    const before = this.#lastWarnings;
    this.#lastWarnings = new Set(warnings.map((warning) => JSON.stringify(warning)));
    return warnings.filter((warning) => !before.has(JSON.stringify(warning)));
  }
}
