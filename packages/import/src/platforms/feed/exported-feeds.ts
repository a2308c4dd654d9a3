import { Readable } from "node:stream";
import { FeedError, type LoadResult, loadFeed } from "@mismiy/feeds";
import { refusalOf } from "../../feed-problems.ts";
import type { ExportFiles } from "../platform.ts";

/** The names of the export's XML files that have `mark` near their start. */
export async function feedsMarked(files: ExportFiles, mark: RegExp): Promise<string[]> {
  const found: string[] = [];
  for (const name of files.names.filter((it) => /\.(?:xml|wxr|atom)$/i.test(it))) {
    if (mark.test(await files.readStart(name))) found.push(name);
  }
  return found;
}

export async function loadExported(files: ExportFiles, name: string): Promise<LoadResult> {
  const location = files.displayName(name);
  try {
    const loaded = await loadFeed(Readable.from([await files.read(name)]));
    return { ...loaded, location, warnings: loaded.warnings.map((warning) => ({ ...warning, location })) };
  } catch (error) {
    if (!(error instanceof FeedError)) throw error;
    const { line, message, remedy } = error;
    throw refusalOf({ location, line, message, remedy }, location, undefined);
  }
}
