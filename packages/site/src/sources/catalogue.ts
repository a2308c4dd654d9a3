import { randomUUID } from "node:crypto";
import type { Problem } from "@mismiy/core";
import { digestOf } from "../signature.ts";
import type { Article } from "./compiler.ts";

/** What is known of one source, for as long as the file has this signature. */
export interface Known {
  readonly signature: string | null;
  readonly digest: string | null;
  readonly article: Article | null;
  readonly problems: readonly Problem[];
}

/** What the cache holds of a site's sources. */
export interface Catalogue {
  readonly revision: string;
  readonly rows: readonly Row[];
}

/** An article holds only the keys in which it differs from the one before, which halves the time to read the cache. */
type Row = readonly [
  file: string,
  signature: string | null,
  digest: string | null,
  article: Partial<Article> | null,
  problems?: readonly Problem[],
];

const NO_PROBLEMS: readonly Problem[] = [];

export function toRows(entries: ReadonlyMap<string, Known>): Row[] {
  let previous: Article | undefined;
  return Array.from(entries, ([file, { signature, digest, article, problems }]): Row => {
    const own = article && previous ? difference(article, previous) : article;
    previous = article ?? previous;
    return problems.length > 0 ? [file, signature, digest, own, problems] : [file, signature, digest, own];
  });
}

export function fromRows(rows: readonly Row[]): Map<string, Known> {
  const entries = new Map<string, Known>();
  let previous: Article | undefined;
  for (const row of rows) {
    const file = row[0];
    const digest = row[2];
    const article = row[3] && Object.assign({ ...previous, file, digest } as Article, row[3]);
    previous = article ?? previous;
    entries.set(file, { signature: row[1], digest, article, problems: row[4] ?? NO_PROBLEMS });
  }
  return entries;
}

function difference(article: Article, previous: Article): Partial<Article> {
  const own: Record<string, unknown> = {};
  for (const key of Object.keys(article) as (keyof Article)[]) {
    const [value, other] = [article[key], previous[key]];
    if (key === "file" || key === "digest" || value === other) continue;
    const bothEmpty = Array.isArray(value) && Array.isArray(other) && value.length + other.length === 0;
    if (!bothEmpty && (typeof value !== "object" || JSON.stringify(value) !== JSON.stringify(other))) own[key] = value;
  }
  return own;
}

export type Change = readonly [file: string, article: Article | null];

const MOST_TO_DESCRIBE = 100;

/**
 * A revision stands for every article, apart from its HTML. It is derived from the last one and the changes, so two
 * runs that find the same changes agree on it.
 */
export function nextRevision(revision: string, changes: readonly Change[]): string {
  if (changes.length > MOST_TO_DESCRIBE) return randomUUID();
  return changes.length === 0 ? revision : digestOf(revision + JSON.stringify(changes));
}

/** If only its HTML differs, brings the old article up to date in place, so that a plan made from it still holds. */
export function withNewText(old: Article | null | undefined, fresh: Article | null): Article | null {
  if (!old || !fresh || Object.keys(difference(fresh, old)).some((key) => key !== "opening")) return null;
  return Object.assign(old, { digest: fresh.digest, opening: fresh.opening });
}
