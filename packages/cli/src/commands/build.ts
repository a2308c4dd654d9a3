import { displayPath } from "@mismiy/core";
import { Builder, type BuildResult } from "@mismiy/site";
import type { Run } from "../command.ts";
import { siteOptions } from "../site-options.ts";
import type { Terminal } from "../terminal.ts";
import { contents, counted, heldBackLine } from "../wording.ts";

export const run: Run = async (call, terminal) => {
  const options = siteOptions(call, terminal);
  if (call.flag("watch")) return watch(new Builder({ ...options, drafts: true }), terminal);
  const result = await new Builder(options).build();
  terminal.problems(result.warnings);
  for (const draft of result.heldBack) terminal.news(heldBackLine(draft));
  terminal.news(summaryLine(result, 0));
};

async function watch(builder: Builder, terminal: Terminal): Promise<undefined> {
  const [{ follow }, { ProblemLog }] = await Promise.all([import("../watch.ts"), import("../problem-log.ts")]);
  const log = new ProblemLog(terminal);
  await follow(
    builder,
    terminal,
    async (reason) => {
      const start = performance.now();
      const result = await log.attempt(() => builder.build());
      if ("problems" in result || (reason === "doubt" && result.written + result.removed === 0)) return;
      terminal.news(summaryLine(result, start));
    },
    () => terminal.news("Watching for changes, with drafts shown. Press Ctrl+C to stop."),
  );
}

function summaryLine(result: BuildResult, start: number): string {
  const { outDir, written, removed, files } = result;
  const seconds = ((performance.now() - start) / 1000).toFixed(2);
  const changes = [
    `${counted(written, "file")} written`,
    written < files && `${(files - written).toLocaleString("en")} unchanged`,
    removed > 0 && `${removed.toLocaleString("en")} removed`,
  ];
  const out = displayPath(process.cwd(), outDir);
  return `Built ${contents(result)} into ${out} in ${seconds} s (${changes.filter(Boolean).join(", ")}).`;
}
