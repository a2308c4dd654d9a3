import { posix } from "node:path";
import { type FoundFile, hrefOf, isExternal, pagePath, type SitePath, splitReference } from "@mismiy/core";
import { type Content, type ResolvedEnclosure, rewriteUrls } from "@mismiy/render";
import type { Article } from "../sources/compiler.ts";
import type { Library } from "../sources/library.ts";
import { isMarkdown, withoutMarkdownSuffix } from "../sources/list.ts";
import { targetOf } from "./addresses.ts";

export interface ContentSources {
  readonly library: Library;
  /** Drafts too, so that a link to one has the same form whether or not it is shown. */
  readonly articles: readonly Article[];
  readonly files: readonly FoundFile[];
  readonly enclosures: ReadonlyMap<Article, readonly ResolvedEnclosure[]>;
  readonly siteUrl: string | null;
}

const NO_LINKS: ReadonlyMap<string, string> = new Map();

/** Articles' HTML with their links made to fit the site: `other.md` leads to that post's page. */
export class LinkedContent implements Content<Article> {
  readonly #sources: ContentSources;
  readonly #links = new Map<Article, ReadonlyMap<string, string>>();
  #targets: { byFile: Map<string, SitePath>; byPath: Map<string, SitePath> } | undefined;

  constructor(sources: ContentSources) {
    this.#sources = sources;
  }

  key(article: Article): string {
    const links = this.links(article);
    return links.size === 0 ? article.digest : article.digest + JSON.stringify([...links]);
  }

  body(article: Article): string {
    return this.#linked(this.#sources.library.body(article), article);
  }

  excerpt(article: Article): string | null {
    return article.excerpt && this.#linked(article.excerpt, article);
  }

  enclosures(article: Article): readonly ResolvedEnclosure[] {
    return this.#sources.enclosures.get(article) ?? [];
  }

  /** The references that change, each with its replacement. */
  links(article: Article): ReadonlyMap<string, string> {
    if (article.references.length === 0) return NO_LINKS;
    let links = this.#links.get(article);
    if (!links) {
      links = new Map(article.references.flatMap((reference) => this.#replacement(reference, article)));
      this.#links.set(article, links);
    }
    return links;
  }

  #linked(html: string, article: Article): string {
    const links = this.links(article);
    return links.size === 0 ? html : rewriteUrls(html, (url) => links.get(url) ?? url);
  }

  #replacement(reference: string, article: Article): [[string, string]] | [] {
    const { path, suffix } = splitReference(reference);
    // An accent is one character on a keyboard, but may be two in a file's name.
    if (isExternal(reference) || !(isMarkdown(path) || /\P{ASCII}/u.test(path))) return [];
    const page = pagePath(article.name);
    const written = targetOf(reference, page, this.#sources.siteUrl);
    const { byFile, byPath } = this.#index();
    const inSite = (written ?? path.replace(/^\//, "")).normalize();
    const onDisk = (path[0] === "/" ? path.slice(1) : posix.join(posix.dirname(article.file), path)).normalize();
    const target = isMarkdown(path)
      ? (byFile.get(onDisk) ?? (byPath.has(inSite) ? null : byPath.get(pagePath(withoutMarkdownSuffix(inSite)))))
      : written !== null && byPath.get(inSite);
    if (!target || target === written) return [];
    return [[reference, hrefOf(posix.relative(`/${posix.dirname(page)}`, `/${target}`) as SitePath) + suffix]];
  }

  #index(): { byFile: Map<string, SitePath>; byPath: Map<string, SitePath> } {
    const { articles, files } = this.#sources;
    this.#targets ??= {
      byFile: new Map(articles.map(({ file, name }) => [file.normalize(), pagePath(name)])),
      byPath: new Map(
        [...articles.map(({ name }) => pagePath(name)), ...files.map(({ inner }) => inner)].map((path) => [
          path.normalize(),
          path,
        ]),
      ),
    };
    return this.#targets;
  }
}
