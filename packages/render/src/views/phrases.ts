// Words with a number in them. Mustache can neither reorder them nor choose a plural form, so they are made here.
import type { Value, Values } from "@mismiy/core";
import { toLocale } from "./locale.ts";
import { isMap } from "./values.ts";

/** The params for languages in which the word for `page` does not simply go before the number. */
export const PAGE_PHRASES: readonly string[] = ["page_n", "page_n_of"];

/** Unicode's plural categories. Every language has the last. */
export const PLURAL_FORMS: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

export function pageLabel(params: Values, n: number): string {
  return fill(params.page_n, { n }) ?? `${wordForPage(params)} ${n}`;
}

export function pageOfLabel(params: Values, n: number, count: number): string {
  return fill(params.page_n_of, { n, count }) ?? `${wordForPage(params)} ${n} / ${count}`;
}

function wordForPage({ page }: Values): string {
  return typeof page === "string" ? page : "";
}

/** `language` is that of the params. */
export function readingLabel({ min_read: phrase }: Values, n: number, language: string): string | null {
  if (typeof phrase === "string" && !phrase.includes("{n}")) return `${n} ${phrase}`;
  if (!isMap(phrase)) return fill(phrase, { n });
  // Left with a language that it does not know, Intl would use the system's.
  const form = new Intl.PluralRules([toLocale(language) ?? "en", "en"]).select(n);
  return fill(phrase[form] ?? phrase.other, { n });
}

function fill(phrase: Value | undefined, numbers: { n: number; count?: number }): string | null {
  if (typeof phrase !== "string") return null;
  return phrase.replace(/\{(n|count)\}/g, (written, name: "n" | "count") => String(numbers[name] ?? written));
}
