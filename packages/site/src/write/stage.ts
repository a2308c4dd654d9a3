import { chmodSync, constants, copyFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { explainSystemError, type Report } from "@mismiy/core";
import { haveSameBytes } from "../disk/same-bytes.ts";
import type { Content, Output } from "../plan/output.ts";

/** Whether the file at `path`, which has `size` bytes, already holds `content`. */
export function holds(path: string, size: number, content: Content): boolean {
  if (typeof content === "object" && "copyOf" in content) return haveSameBytes(content.copyOf, path);
  return size === Buffer.byteLength(content) && readFileSync(path).equals(Buffer.from(content));
}

/** Writes an output's content to `stagedPath`. A file that cannot be read for copying is the user's mistake. */
export function stage({ origin }: Output, content: Content, stagedPath: string, report: Report): void {
  if (typeof content === "string" || !("copyOf" in content)) {
    writeFileSync(stagedPath, content);
    return;
  }
  try {
    copyFileSync(content.copyOf, stagedPath, constants.COPYFILE_FICLONE);
    // A copy takes its source's mode, which may keep a web server out. The new folder's mode shows the umask.
    chmodSync(stagedPath, statSync(dirname(stagedPath)).mode & (statSync(stagedPath).mode | 0o666) & 0o777);
  } catch (error) {
    const isUnreadable = /^(?:EACCES|ENOENT)$/.test(String((error as NodeJS.ErrnoException).code));
    if (!isUnreadable || typeof origin === "string") throw error;
    const { cause, remedy } = explainSystemError(error);
    report.error(origin, `The file cannot be read: ${cause}.`, remedy);
  }
}
