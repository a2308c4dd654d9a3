import { counted } from "@mismiy/core/internal/messages";
import { problemOf } from "@mismiy/import/internal";
import type { Run } from "../command.ts";
import { readInput } from "../feed/input.ts";
import { writeOutput } from "../feed/output.ts";
import { escapeControls } from "../terminal.ts";
import { fileAndLine } from "../wording.ts";

const NAMES = {
  atom: "Atom 1.0",
  "atom-0.3": "Atom 0.3",
  rss: "RSS",
  rdf: "RSS 1.0",
  json: "JSON Feed",
  gemfeed: "A gemfeed",
};

export const run: Run = async (call) => {
  const { feed, format, warnings } = await readInput(call.operands[0] ?? "-", call, { validate: true });
  const lines = warnings
    .map(problemOf)
    .map((problem) => `${fileAndLine(problem)}: ${problem.severity}: ${problem.cause}\n`);
  const errors = warnings.filter(({ severity }) => severity === "error").length;
  const found = `${counted(errors, "error")} and ${counted(warnings.length - errors, "warning")}`;
  const summary = `${NAMES[format]} with ${counted(feed.entries.length, "entry", "entries")}: ${warnings.length > 0 ? found : "no problems"}.\n`;
  writeOutput(escapeControls(lines.join("") + (call.flag("quiet") ? "" : summary)), call);
  return errors > 0 ? 1 : 0;
};
