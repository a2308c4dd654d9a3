import { dirname, join, relative, resolve } from "node:path";
import { FeedError, type LoadResult, loadFeed, loadFeedHistory } from "@mismiy/feeds";
import { isUrl } from "@mismiy/feeds/internal";
import { refusalOf } from "./feed-problems.ts";

/** A file's path, an http(s) URL or a stream of bytes. */
export type Input = string | AsyncIterable<Uint8Array>;

/** Loads a feed with its older pages. A relative path starts at `root`, and problems name it as it was given. */
export async function loadInput(input: Input, root: string, base: string | undefined): Promise<LoadResult> {
  const name = inputName(input);
  const path = typeof input === "string" && !isUrl(input) ? resolve(root, input) : null;
  const asGiven = (location: string): string => {
    if (path === null) return location;
    return location === path ? name : join(dirname(name), relative(dirname(path), location));
  };
  try {
    const loaded = await (typeof input === "string"
      ? loadFeedHistory(path ?? input, { base, keepDuplicates: true })
      : loadFeed(input, { base }));
    const warnings = loaded.warnings.map((warning) => ({ ...warning, location: asGiven(warning.location) }));
    return { ...loaded, location: asGiven(loaded.location), warnings };
  } catch (error) {
    if (!(error instanceof FeedError)) throw error;
    const { location, line, message, remedy } = error;
    throw refusalOf({ location: location ? asGiven(location) : name, line, message, remedy }, name, base);
  }
}

export function inputName(input: Input): string {
  return typeof input === "string" ? input : "-";
}
