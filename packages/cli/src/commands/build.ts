import { displayPath } from "@mismiy/core";
import { counted } from "@mismiy/import/internal";
import { Builder, type BuildResult } from "@mismiy/site";
import type { Run } from "../command.ts";
import { siteOptions } from "../site-options.ts";
import type { Terminal } from "../terminal.ts";
import { heldBackLine, siteCounts } from "../wording.ts";

export const run: Run = async (call, terminal) => {
  const options = siteOptions(call, terminal);
  if (call.flag("watch")) return watch(new Builder({ ...options, drafts: true }), terminal);
  const result = await new Builder(options).build();
  terminal.problems(result.warnings);
  for (const draft of result.heldBack) terminal.info(heldBackLine(draft));
  terminal.info(summaryLine(result, 0));
};

async function watch(builder: Builder, terminal: Terminal): Promise<undefined> {
  const [{ watchSite }, { ProblemLog }] = await Promise.all([import("../watch.ts"), import("../problem-log.ts")]);
  const log = new ProblemLog(terminal);
  await watchSite(
    builder,
    terminal,
    async (reason) => {
      const start = performance.now();
      const result = await log.attempt(() => builder.build());
      if ("problems" in result || (reason === "recheck" && result.written + result.removed === 0)) return;
      terminal.info(summaryLine(result, start));
    },
    () => terminal.info("Watching for changes, with drafts shown. Press Ctrl+C to stop."),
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
  return `Built ${siteCounts(result)} into ${out} in ${seconds} s (${changes.filter(Boolean).join(", ")}).`;
}
