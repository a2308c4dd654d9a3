import { chmodSync, constants, copyFileSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { explainSystemError, type Report } from "@mismiy/core";
import type { WriteQueue } from "../disk/write-queue.ts";
import type { Copy } from "../plan/output.ts";
import { haveSameBytes } from "./same-bytes.ts";

/** A file that is already in the output folder. */
export interface Existing {
  readonly path: string;
  readonly size: number;
}

/** Queues `text` for the path `staged`. Returns false instead if the existing file already has it. */
export function stageText(text: string, staged: string, existing: Existing | null, queue: WriteQueue): boolean {
  const sameSize = existing !== null && existing.size === Buffer.byteLength(text);
  if (sameSize && readFileSync(existing.path).equals(Buffer.from(text))) return false;
  queue.add(staged, text);
  return true;
}

/** Likewise, for a file that is published as it is. */
export function stageCopy(
  { source, origin }: Copy,
  staged: string,
  existing: Existing | null,
  report: Report,
): boolean {
  if (existing && haveSameBytes(source, existing.path)) return false;
  try {
    copyFileSync(source, staged, constants.COPYFILE_FICLONE);
    // A copy takes its source's mode, which may keep a web server out. The new folder's mode shows the umask.
    chmodSync(staged, statSync(dirname(staged)).mode & (statSync(staged).mode | 0o666) & 0o777);
  } catch (error) {
    if (!/^(?:EACCES|ENOENT)$/.test(String((error as NodeJS.ErrnoException).code))) throw error;
    const { cause, remedy } = explainSystemError(error);
    report.error(origin, `The file cannot be read: ${cause}.`, remedy);
  }
  return true;
}
