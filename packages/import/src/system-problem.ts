import { explainSystemError, type Problem } from "@mismiy/core";

/** Restates an error from the file system as a problem with `file`. Any other error is thrown again. */
export function systemProblem(error: unknown, file: string): Problem {
  const { cause, remedy } = explainSystemError(error);
  return { severity: "error", file, line: null, cause: `It cannot be used: ${cause}.`, remedy };
}
