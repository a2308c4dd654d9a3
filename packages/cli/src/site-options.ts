import type { BuildOptions } from "@mismiy/site";
import type { Call } from "./call.ts";
import type { Terminal } from "./terminal.ts";

/** The options that build, serve and check share. */
export function siteOptions(call: Call, terminal: Terminal): BuildOptions {
  return {
    sources: call.operands,
    templatesDir: call.value("templates-dir"),
    staticDir: call.value("static-dir"),
    outDir: call.value("out-dir"),
    drafts: call.flag("drafts"),
    asOf: call.value("as-of"),
    locale: call.value("locale"),
    url: call.value("url"),
    feedId: call.value("feed-id"),
    theme: call.value("theme"),
    cache: !call.flag("no-cache"),
    onProgress: terminal.progress,
    onWait: (id) => terminal.notice(`Waiting for another build into the same folder (process ${id}) to finish.`),
  };
}
