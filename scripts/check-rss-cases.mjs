// Compares the strict checks with the verdicts of the W3C feed validator, whose cases lie in FOLDER/valid and FOLDER/invalid.
// Usage: node scripts/check-rss-cases.mjs FOLDER
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { errorsIn } from "./feed-errors.mjs";

const LEAST_AGREEMENT = 0.95;

const folder = process.argv[2];
const cases = ["valid", "invalid"].flatMap((verdict) =>
  readdirSync(join(folder, verdict)).map((name) => ({ verdict, file: join(folder, verdict, name) })),
);
let agreed = 0;
for (const { verdict, file } of cases) {
  const errors = errorsIn(readFileSync(file));
  if ((errors.length === 0) === (verdict === "valid")) agreed++;
  else console.log(`${file}: ${errors[0] ?? "no error was found"}`);
}
console.log(`The checks agree on ${agreed} of ${cases.length} cases.`);
if (cases.length === 0 || agreed / cases.length < LEAST_AGREEMENT) process.exitCode = 1;
