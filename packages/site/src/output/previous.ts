import { readFileSync } from "node:fs";
import { join } from "node:path";
import { displayPath, type Report } from "@mismiy/core";
import type { Folders } from "../options.ts";
import { statOrNull } from "../signature.ts";
import { type BuildRecord, parseRecord, RECORD_NAME } from "./record.ts";

export interface PreviousBuild extends BuildRecord {
  /** The record's text, if there is one. */
  readonly text: string | null;
}

/** What the output folder holds. One with no record has no files of ours. */
export async function previousBuild({ root, out }: Folders, report: Report): Promise<PreviousBuild> {
  const path = join(out, RECORD_NAME);
  const text = statOrNull(path)?.isFile() ? readFileSync(path, "utf8") : null;
  const record = text === null ? null : parseRecord(text);
  if (record) return { ...record, text };
  if (text !== null) {
    report.warn(
      { file: displayPath(root, path), line: null },
      "The record of written files is damaged, so pages that are no longer wanted may be left in the output folder.",
      "Build into an empty folder to be sure.",
    );
  }
  return { files: [], feed: { id: null, entries: [] }, text };
}
