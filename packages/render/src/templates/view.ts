import type { SitePath } from "@mismiy/core";

/** What an object shows when a template inserts it whole, as in `{{author}}`. */
export const TEXT: unique symbol = Symbol("text");

/** Marks a view that appears on many pages, so that what is worked out from it is worth keeping. */
export const SHARED: unique symbol = Symbol("shared");

/** Data for a template. It holds no functions, so a theme cannot run code. */
export type ViewValue = string | number | boolean | null | Markup | readonly ViewValue[] | View;
export type View = { readonly [key: string]: ViewValue; readonly [TEXT]?: string; readonly [SHARED]?: true };

/** A value that is costly to make, and so is made only if a template shows it. */
export class Markup {
  /** Changes whenever the value does. */
  readonly key: string;
  /** For `{{{x}}}`, on the page at this path. */
  readonly html: (page: SitePath) => string;
  /** For `{{x}}`, before escaping. */
  readonly text: (page: SitePath) => string;

  constructor(key: string, html: (page: SitePath) => string, text = html) {
    this.key = key;
    this.html = html;
    this.text = text;
  }
}

export function isList(value: unknown): value is readonly ViewValue[] {
  return Array.isArray(value);
}

export function isView(value: ViewValue | undefined): value is View {
  return typeof value === "object" && value !== null && !isList(value) && !(value instanceof Markup);
}
