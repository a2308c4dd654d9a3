import { readFileSync } from "node:fs";
import { join } from "node:path";
import { displayPath, Report } from "@mismiy/core";
import type { Seen } from "../check/reposts.ts";
import type { Folders } from "../options.ts";
import { FEED_PATH } from "../plan/feeds.ts";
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
  return { files: [], feed: (await feedIn(out, root)) ?? { id: null, entries: [] } };
}

/** Another generator's feed, such as the Python Mismiy's, says what subscribers have seen. It is only a hint. */
async function feedIn(out: string, root: string): Promise<Seen | null> {
  const path = join(out, FEED_PATH);
  if (!statOrNull(path)?.isFile()) return null;
  const { readPublished } = await import("../check/published.ts");
  return readPublished(path, root, new Report());
}
