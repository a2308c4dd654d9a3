import { type Document, type Href, pagePath, type SitePath } from "@mismiy/core";
import { escapeHtml } from "../html/escape.ts";
import { frameWideBlocks } from "../html/frames.ts";
import { openingWords, plainText } from "../html/plain-text.ts";
import { moveReference, rewriteUrls } from "../html/urls.ts";
import { Markup, type View } from "../templates/view.ts";

export interface ResolvedEnclosure {
  /** A URL, or a reference from the document's own page. */
  readonly href: Href;
  readonly type: string | null;
  readonly length: number | null;
}

/** What the views need to know of a document beyond its metadata. References work from its own page. */
export interface Content<D extends Document> {
  /** Changes whenever the body's or the excerpt's HTML does. */
  key(document: D): string;
  body(document: D): string;
  /** The HTML above the summary mark. */
  excerpt(document: D): string | null;
  enclosures(document: D): readonly ResolvedEnclosure[];
}

/** `{{{summary}}}` is HTML and `{{summary}}` is its words, wherever the summary came from. */
export function summaryView<D extends Document>(document: D, content: Content<D>): Markup | null {
  const { summary } = document;
  if (summary !== null)
    return new Markup(
      `text ${summary}`,
      () => escapeHtml(summary),
      () => summary,
    );
  const html = content.excerpt(document);
  if (html === null) return null;
  const home = pagePath(document.name);
  const shownOn = (page: SitePath): string => rewriteUrls(html, (url) => moveReference(url, home, page));
  return new Markup(`html ${home} ${html}`, shownOn, () => plainText(html));
}

export type BodyViews = Readonly<Record<"body" | "framed_body" | "description", Markup | null>>;

export function bodyViews<D extends Document>(document: D, content: Content<D>): BodyViews {
  const key = content.key(document);
  const body = (): string => content.body(document);
  const words = (): string => document.summary ?? openingWords(body());
  return {
    body: document.blank ? null : new Markup(key, body),
    framed_body: document.blank ? null : new Markup(key, () => frameWideBlocks(body())),
    description: document.blank && document.summary === null ? null : new Markup(key, () => escapeHtml(words()), words),
  };
}

export function enclosureView({ href, type, length }: ResolvedEnclosure, home: SitePath): View {
  const shownOn = (page: SitePath): string => moveReference(href, home, page);
  return {
    href: new Markup(`${home} ${href}`, (page) => escapeHtml(shownOn(page)), shownOn),
    type,
    length,
    is_audio: type?.startsWith("audio/") ?? false,
    is_video: type?.startsWith("video/") ?? false,
  };
}
