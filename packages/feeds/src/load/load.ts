import { LIMITS } from "../limits.ts";
import { FeedError, type LocatedWarning } from "../problems.ts";
import { type ReadOptions, type ReadResult, readPage } from "../read.ts";
import { type Body, collect } from "./body.ts";
import { readBody } from "./file.ts";
import { fetchBody } from "./http.ts";

/** `base` defaults to the URL, and `charset` to the one in the response's header. */
export interface LoadOptions extends ReadOptions {
  /** Milliseconds allowed for fetching one document, with its redirects. Default 60,000. */
  readonly timeout?: number | undefined;
}

export interface LoadResult extends ReadResult {
  /** The URL after redirects, or the path as given. */
  readonly location: string;
  readonly warnings: readonly LocatedWarning[];
}

/** What ties a later page to the first. */
interface Lineage {
  readonly feedId?: string;
  readonly origin?: string | undefined;
}

/** A scheme of one letter is a Windows drive. */
export function isUrl(location: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(location);
}

/** Reads a feed from a file, an http(s) URL or a stream, whose location is "-". Rejects with a `FeedError`. */
export async function loadFeed(
  location: string | AsyncIterable<Uint8Array>,
  options: LoadOptions = {},
): Promise<LoadResult> {
  return (await loadPage(location, options)).result;
}

export async function loadPage(
  input: string | AsyncIterable<Uint8Array>,
  options: LoadOptions,
  { feedId, origin }: Lineage = {},
): Promise<{ result: LoadResult; size: number }> {
  const { timeout = LIMITS.milliseconds } = options;
  const address = typeof input === "string" ? input : "-";
  let location = address;
  try {
    if (!(timeout > 0)) throw new FeedError(`the time-out is ${timeout}`, { remedy: "Give a positive number." });
    const body: Body =
      typeof input !== "string"
        ? { bytes: await collect(input), location }
        : await (isUrl(address) ? fetchBody(address, timeout, origin) : readBody(address));
    location = body.location;
    const base = options.base ?? (isUrl(address) ? location : undefined);
    const read = readPage(body.bytes, { ...options, base, charset: options.charset ?? body.charset }, feedId);
    const warnings = read.warnings.map((warning) => ({ location, ...warning }));
    return { result: { ...read, warnings, location }, size: body.bytes.length };
  } catch (error) {
    if (!(error instanceof FeedError)) throw error;
    throw new FeedError(error.message, { location, line: error.line, remedy: error.remedy, cause: error.cause });
  }
}
