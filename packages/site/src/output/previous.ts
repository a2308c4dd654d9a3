import { readFileSync } from "node:fs";
import { join } from "node:path";
import { displayPath, type Report } from "@mismiy/core";
import type { Folders } from "../options.ts";
import { statOrNull } from "../signature.ts";
import { type BuildRecord, parseRecord, RECORD_NAME } from "./record.ts";

export function recordTextIn(out: string): string | null {
  const path = join(out, RECORD_NAME);
  return statOrNull(path)?.isFile() ? readFileSync(path, "utf8") : null;
}

/** What the output folder holds. One with no record has no files of ours. */
export async function previousBuild(text: string | null, { root, out }: Folders, report: Report): Promise<BuildRecord> {
  const record = text === null ? null : parseRecord(text);
  if (record) return record;
  if (text !== null) {
    report.warn(
      { file: displayPath(root, join(out, RECORD_NAME)), line: null },
      "The record of written files is damaged, so pages that are no longer wanted may be left in the output folder.",
      "Build into an empty folder to be sure.",
    );
  }
  return { files: [], feed: { id: null, entries: [] } };
}
