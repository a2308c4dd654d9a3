import { chmodSync, constants, copyFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, sep } from "node:path";
import { explainSystemError, type Report } from "@mismiy/core";
import { haveSameBytes } from "../disk/same-bytes.ts";
import type { BuildOptions } from "../options.ts";
import { dataKeyOf } from "../outputs/keys.ts";
import type { LoadedSite } from "../outputs/loaded-site.ts";
import { render } from "../outputs/render.ts";
import type { Content, Output } from "../plan/output.ts";
import type { StaleOutput } from "./compare.ts";
import { FileWriter } from "./file-writer.ts";
import type { OutputFolder } from "./folder.ts";

// Starting a thread costs about as much as writing this many files.
const WORTH_A_THREAD = 1000;

export interface StagingJob {
  readonly site: LoadedSite;
  readonly onProgress: BuildOptions["onProgress"];
  readonly report: Report;
}

export interface RenderedOutput extends StaleOutput {
  readonly dataKey: string;
  /** Where its new bytes are. Null if the existing file has them already. */
  readonly stagedPath: string | null;
}

/** Renders outputs, and puts those that differ from their files in the staging folder. */
export async function stageAll(
  stale: readonly StaleOutput[],
  folder: OutputFolder,
  staging: string,
  { site, onProgress, report }: StagingJob,
): Promise<RenderedOutput[]> {
  const rendered: RenderedOutput[] = [];
  const writer = stale.length >= WORTH_A_THREAD && availableParallelism() > 1 ? new FileWriter() : null;
  const stage = (output: Output, content: Content, path: string): void => {
    if (typeof content === "object" && "copyOf" in content) stageCopy(output, content.copyOf, path, report);
    else if (writer) writer.write(path, content);
    else writeFileSync(path, content);
  };
  try {
    for (const [done, { output, existing, sourcesKey }] of stale.entries()) {
      onProgress?.({ stage: "writing", done, total: stale.length });
      const data = output.data();
      const content = await render(output, site, data);
      const isUnchanged = existing?.isFile() && holds(folder.pathOf(output.path), existing.size, content);
      const stagedPath = isUnchanged ? null : staging + sep + done;
      if (stagedPath !== null) stage(output, content, stagedPath);
      rendered.push({ output, existing, sourcesKey, dataKey: dataKeyOf(output, data), stagedPath });
    }
    await writer?.finish();
  } finally {
    await writer?.abandon();
  }
  return rendered;
}

/** Whether the file at `path`, which has `size` bytes, already holds `content`. */
function holds(path: string, size: number, content: Content): boolean {
  if (typeof content === "object" && "copyOf" in content) return haveSameBytes(content.copyOf, path);
  return size === Buffer.byteLength(content) && readFileSync(path).equals(Buffer.from(content));
}

/** Copies an output's file to `stagedPath`. A file that cannot be read is the user's mistake. */
function stageCopy({ origin }: Output, source: string, stagedPath: string, report: Report): void {
  try {
    copyFileSync(source, stagedPath, constants.COPYFILE_FICLONE);
    // A copy takes its source's mode, which may keep a web server out. The new folder's mode shows the umask.
    chmodSync(stagedPath, statSync(dirname(stagedPath)).mode & (statSync(stagedPath).mode | 0o666) & 0o777);
  } catch (error) {
    const isUnreadable = /^(?:EACCES|ENOENT)$/.test(String((error as NodeJS.ErrnoException).code));
    if (!isUnreadable || typeof origin === "string") throw error;
    const { cause, remedy } = explainSystemError(error);
    report.error(origin, `The file cannot be read: ${cause}.`, remedy);
  }
}
