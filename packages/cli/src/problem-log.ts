import { BuildError, type Problem, type Summary } from "@mismiy/site";
import type { Terminal } from "./terminal.ts";

/** Prints the problems of one run after another, without repeating those that have not changed. */
export class ProblemLog {
  readonly #terminal: Terminal;
  #warned = new Set<string>();
  #errors = "";

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  async attempt<T extends Summary>(work: () => Promise<T>): Promise<T | BuildError> {
    try {
      const result = await work();
      if (this.#errors) this.#terminal.news("The errors are fixed.");
      this.#errors = "";
      this.#terminal.problems(this.#unseen(result.warnings));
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
    if (JSON.stringify(errors) !== this.#errors) this.#terminal.problems(errors);
    this.#errors = JSON.stringify(errors);
  }

  #unseen(warnings: readonly Problem[]): Problem[] {
    const before = this.#warned;
    this.#warned = new Set(warnings.map((warning) => JSON.stringify(warning)));
    return warnings.filter((warning) => !before.has(JSON.stringify(warning)));
  }
}
