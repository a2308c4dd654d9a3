import { FeedError } from "./problems.ts";

export const MEBIBYTE = 2 ** 20;

export const LIMITS = {
  /** Of one document, after decompression. V8's longest string is twice this. */
  bytes: 256 * MEBIBYTE,
  /** Elements, attributes and breaks in text, or JSON values. Tiny ones cost far more memory than their bytes. */
  nodes: 5_000_000,
  /** Each is completed with an id, a date and so on, however little the source gives. */
  entries: 500_000,
  depth: 256,
  /** Of XHTML and foreign XML, which the Atom writer takes up to 200 deep. */
  keptDepth: 199,
  /** Of a namespace or an `xml:base`, which is copied wherever it applies. */
  inheritedLength: 2048,
  warnings: 10_000,
  redirects: 10,
  milliseconds: 60_000,
  pages: 25_000,
  historyBytes: 1024 * MEBIBYTE,
} as const;

export const SPLIT_IT = "Split the feed into smaller documents, or export a part at a time.";

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.bytes) throw new FeedError(`is larger than ${LIMITS.bytes / MEBIBYTE} MiB`, { remedy: SPLIT_IT });
}

export function checkEntryCount(count: number): void {
  if (count > LIMITS.entries) throw new FeedError(`has more than ${LIMITS.entries} entries`, { remedy: SPLIT_IT });
}
