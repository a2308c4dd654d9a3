import type { SitePath } from "@mismiy/core";

// Put these keys last in a literal, because V8 adds every key after a computed one by a slower way.

/** What an object shows when a template inserts it whole, as in `{{author}}`. */
export const TEXT: unique symbol = Symbol("text");

/** Marks a view that appears on many pages, so that it is serialized only once. */
export const SHARED: unique symbol = Symbol("shared");

/** Data for a template. It holds no functions, so a theme cannot run code. */
export type ViewValue = string | number | boolean | null | Markup | readonly ViewValue[] | View;
export type View = { readonly [key: string]: ViewValue; readonly [TEXT]?: string; readonly [SHARED]?: true };

/** What a value may know of the page that shows it. */
export interface PageContext {
  readonly path: SitePath;
  /** The HTML of the page's own post. */
  readonly body: () => string;
}

/** One way to show plain data on a page. It must use nothing but its arguments. */
export interface Format<Data> {
  readonly name: string;
  /** For `{{{x}}}`. */
  html(data: Data, page: PageContext): string;
  /** For `{{x}}`, before escaping. */
  text(data: Data, page: PageContext): string;
}

/** A value that is costly to make, or differs from page to page, and so is made only when a template shows it. */
export class Markup<Data = unknown> {
  readonly format: Format<Data>;
  readonly data: Data;

  constructor(format: Format<Data>, data: Data) {
    this.format = format;
    this.data = data;
  }
}

export function isList(value: unknown): value is readonly ViewValue[] {
  return Array.isArray(value);
}

export function isView(value: ViewValue | undefined): value is View {
  return typeof value === "object" && value !== null && !isList(value) && !(value instanceof Markup);
}
