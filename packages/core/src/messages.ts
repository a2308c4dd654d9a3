// What Mismiy's other packages word their messages with. Anything here may change in any release.
// It stands apart from `internal.ts`, so that the command can print its help without loading a parser.
export { counted, withCommas } from "./counted.ts";
export { nearMiss } from "./near-miss.ts";
export { explainSystemError, systemProblem } from "./system-errors.ts";
