import type { Place, Problem, Report } from "@mismiy/core";

/** The site has mistakes in it. */
export class BuildError extends Error {
  override readonly name = "BuildError";
  /** Every error and warning of the run, by file and line. */
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    const sorted = inOrder(problems);
    const lines = sorted.map(({ file, line, cause, remedy }) => `${file}${line ? `:${line}` : ""}: ${cause} ${remedy}`);
    super(lines.join("\n"));
    this.problems = sorted;
  }
}

/** An option has a value that cannot be used. */
export class OptionError extends Error {
  override readonly name = "OptionError";
  readonly option: string;

  constructor(option: string, message: string) {
    super(message);
    this.option = option;
  }
}

export function buildError({ file, line }: Place, cause: string, remedy: string): BuildError {
  return new BuildError([{ severity: "error", file, line, cause, remedy }]);
}

export function stopOnErrors(report: Report): void {
  if (report.failed) throw new BuildError(report.problems);
}

/** Runs `work`. If that fails with a BuildError, its problems are reported, and the result is null. */
export async function collectErrors<T>(report: Report, work: () => Promise<T>): Promise<T | null> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    report.add(error.problems);
    return null;
  }
}

/** By file and line, and each once: several layouts can share one faulty partial. */
export function inOrder(problems: readonly Problem[]): Problem[] {
  const distinct = new Map(problems.map((problem) => [`${problem.file}:${problem.line}:${problem.cause}`, problem]));
  return [...distinct.values()].sort((a, b) =>
    a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1,
  );
}
