import { posix } from "node:path";
import { hrefOf, isExternal, type SitePath, splitReference } from "@mismiy/core";
import { type Address, type FoundFile, fileAddress } from "@mismiy/core/internal";
import { type ResolvedEnclosure, rewriteUrls } from "@mismiy/render";
import type { DocumentContent } from "@mismiy/render/internal";
import type { Article } from "../sources/article.ts";
import { isMarkdown, withoutMarkdownSuffix } from "../sources/list.ts";
import { targetOf } from "./links.ts";
import type { Sources } from "./output.ts";

/** References as a post has them, each with the one that the site needs in its place. */
export type Replacements = readonly (readonly [written: string, published: string])[];

/** An article's HTML as an input of an output: the file that it comes from, and what must change in it. */
export interface Body {
  readonly file: string;
  readonly replacements: Replacements;
}

export function htmlOf(body: Body, sources: Sources): string {
  return withReplacements(sources.html(body), body.replacements);
}

function withReplacements(html: string, replacements: Replacements): string {
  if (replacements.length === 0) return html;
  const published = new Map(replacements);
  return rewriteUrls(html, (url) => published.get(url) ?? url);
}

export interface LinkTargets {
  /** Drafts too, so that a link to one has the same form whether or not it is shown. */
  readonly articles: readonly Article[];
  readonly files: readonly FoundFile[];
  readonly enclosures: ReadonlyMap<Article, readonly ResolvedEnclosure[]>;
  readonly siteUrl: string | null;
}

/** Addresses by three kinds of path, each with its accents composed. */
interface TargetIndex {
  readonly bySourceFile: ReadonlyMap<string, Address>;
  readonly byName: ReadonlyMap<string, Address>;
  readonly bySitePath: ReadonlyMap<string, Address>;
}

const NONE: readonly never[] = [];

/** Makes articles' links fit the site: `other.md` leads to that post's page. */
export class LinkedContent implements DocumentContent<Article> {
  readonly #targets: LinkTargets;
  readonly #replacements = new Map<Article, Replacements>();
  #index: TargetIndex | undefined;

  constructor(targets: LinkTargets) {
    this.#targets = targets;
  }

  address(article: Article): Address {
    return article.address;
  }

  body(article: Article): Body {
    return { file: article.file, replacements: this.#replacementsIn(article) };
  }

  excerpt(article: Article): string | null {
    return article.excerpt && withReplacements(article.excerpt, this.#replacementsIn(article));
  }

  enclosures(article: Article): readonly ResolvedEnclosure[] {
    return this.#targets.enclosures.get(article) ?? NONE;
  }

  #replacementsIn(article: Article): Replacements {
    if (article.references.length === 0) return NONE;
    let replacements = this.#replacements.get(article);
    if (!replacements) {
      replacements = article.references.flatMap((written) => {
        const published = this.#replacementFor(written, article);
        return published === null ? [] : [[written, published] as const];
      });
      this.#replacements.set(article, replacements);
    }
    return replacements;
  }

  #replacementFor(reference: string, article: Article): string | null {
    const { path, suffix } = splitReference(reference);
    // An accent is one character on a keyboard, but may be two in a file's name.
    if (isExternal(reference) || !(isMarkdown(path) || /\P{ASCII}/u.test(path))) return null;
    const page = article.address.path;
    const inSite = targetOf(reference, page, this.#targets.siteUrl);
    const target = isMarkdown(path)
      ? this.#pageOfSource(path, inSite ?? path.replace(/^\//, ""), article)
      : inSite !== null && this.#targetIndex().bySitePath.get(inSite.normalize());
    if (!target || target.path === inSite) return null;
    return hrefOf(posix.relative(`/${posix.dirname(page)}`, `/${target.path}`) as SitePath) + suffix;
  }

  /** A link to a Markdown file may give its path on disk, or its place in the site. */
  #pageOfSource(path: string, inSite: string, from: Article): Address | undefined {
    const { bySourceFile, byName, bySitePath } = this.#targetIndex();
    const onDisk = path.startsWith("/") ? path.slice(1) : posix.join(posix.dirname(from.file), path);
    const found = bySourceFile.get(onDisk.normalize());
    // A Markdown file in the static folder is published as it is.
    if (found || bySitePath.has(inSite.normalize())) return found;
    const name = withoutMarkdownSuffix(inSite).normalize();
    return byName.get(name) ?? bySitePath.get(`${name}.html`);
  }

  #targetIndex(): TargetIndex {
    if (this.#index) return this.#index;
    const { articles, files } = this.#targets;
    const addresses = [
      ...articles.map(({ address }) => address),
      ...files.map((file) => fileAddress(file.relativePath)),
    ];
    this.#index = {
      bySourceFile: new Map(articles.map(({ file, address }) => [file.normalize(), address])),
      byName: new Map(articles.map(({ name, address }) => [name.normalize(), address])),
      bySitePath: new Map(addresses.map((address) => [address.path.normalize(), address])),
    };
    return this.#index;
  }
}
