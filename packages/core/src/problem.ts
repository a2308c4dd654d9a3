/** Where something is: a file as the user would name it, and a line from 1 if the cause has one. */
export interface Place {
  readonly file: string;
  readonly line: number | null;
}

/** A value that is checked later, such as a theme's name, with the line to report if it is wrong. */
export interface Placed extends Place {
  readonly value: string;
}

/** A user's mistake. An error stops the build; a warning does not. */
export interface Problem extends Place {
  readonly severity: "error" | "warning";
  readonly cause: string;
  readonly remedy: string;
}

/** Collects problems, so that one run can report them all. */
export class Report {
  readonly problems: Problem[] = [];

  error({ file, line }: Place, cause: string, remedy: string): void {
    this.problems.push({ severity: "error", file, line, cause, remedy });
  }

  warn({ file, line }: Place, cause: string, remedy: string): void {
    this.problems.push({ severity: "warning", file, line, cause, remedy });
  }

  add(problems: readonly Problem[]): void {
    for (const problem of problems) this.problems.push(problem);
  }

  get failed(): boolean {
    return this.problems.some((problem) => problem.severity === "error");
  }
}

/** The line, from 1, that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at !== -1 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
