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
  readonly entries: readonly (readonly [file: string, known: Known])[];
}

export type Change = readonly [before: Article | null, after: Article | null];

const MOST_TO_DESCRIBE = 100;

/**
 * A revision stands for every article, apart from its HTML. It is derived from the last one and the changes, so an
 * edit to a post's text leaves it as it is, and two runs that find the same changes agree on it.
 */
export function nextRevision(revision: string, changes: readonly Change[]): string {
  if (changes.length > MOST_TO_DESCRIBE) return randomUUID();
  const described = changes.map((change) => change.map(describe)).filter(([before, after]) => before !== after);
  return described.length === 0 ? revision : digestOf(revision + JSON.stringify(described));
}

function describe(article: Article | null): string {
  return JSON.stringify(article && { ...article, digest: null, opening: null });
}
