import { Report } from "../src/problem.ts";

/** Runs `action` with a fresh report, and gives each problem as one line to compare. */
export function reporting(action) {
  const report = new Report();
  const result = action(report);
  return {
    result,
    problems: report.problems.map(({ severity, file, line, cause }) => `${severity} ${file}:${line} ${cause}`),
    remedies: report.problems.map(({ remedy }) => remedy),
  };
}
