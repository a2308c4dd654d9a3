import type { Feed } from "@mismiy/atom";
import type { FoundFile, Place, SitePath } from "@mismiy/core";
import type { Layout, Observer, View } from "@mismiy/render";
import type { Article } from "../sources/compiler.ts";

/** One file of the built site. Planning one is cheap; all the work is behind its functions. */
export type Output = Copy | Rendered;

export interface Copy {
  readonly kind: "copy";
  readonly path: SitePath;
  readonly origin: Place;
  /** Absolute. */
  readonly source: string;
}

export type Rendered = Page | FeedOutput | Other;

interface Renderable {
  readonly path: SitePath;
  /** The file that asks for it, or else what Mismiy makes it as, such as "the index". */
  readonly origin: Place | string;
  /** The articles whose HTML must be loaded before `render`. */
  readonly needs: readonly Article[];
  /** Under the same settings, two outputs with one path and one key have the same bytes. */
  key(): string;
  render(): string;
}

export interface Page extends Renderable {
  readonly kind: "page";
  readonly layout: Layout;
  view(): View;
  render(observe?: Observer): string;
}

export interface FeedOutput extends Renderable {
  readonly kind: "feed";
  /** Its entries are those of `needs`, in the same order. */
  feed(): Feed;
}

interface Other extends Renderable {
  readonly kind: "redirect" | "sitemap";
}

export function copyOf({ path, file, inner }: FoundFile): Copy {
  return { kind: "copy", path: inner, origin: { file, line: null }, source: path };
}

/** The articles whose HTML these outputs show. */
export function needsOf(outputs: readonly Output[]): Article[] {
  return outputs.flatMap((output) => (output.kind === "copy" ? [] : output.needs));
}
