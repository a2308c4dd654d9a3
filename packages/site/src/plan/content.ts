import type { Address } from "@mismiy/core/internal";
import { type ResolvedEnclosure, rewriteUrls } from "@mismiy/render";
import type { DocumentContent } from "@mismiy/render/internal";
import type { Article } from "../sources/article.ts";
import type { LinkResolver } from "./link-resolver.ts";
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

const NONE: readonly never[] = [];

/** Makes articles' links fit the site: `other.md` leads to that post's page. */
export class LinkedContent implements DocumentContent<Article> {
  readonly #resolver: LinkResolver;
  readonly #enclosures: ReadonlyMap<Article, readonly ResolvedEnclosure[]>;
  readonly #replacements = new Map<Article, Replacements>();

  constructor(resolver: LinkResolver, enclosures: ReadonlyMap<Article, readonly ResolvedEnclosure[]>) {
    this.#resolver = resolver;
    this.#enclosures = enclosures;
  }

  reference(article: Article, written: string): string {
    return this.#resolver.replacementFor(written, article) ?? written;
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
    return this.#enclosures.get(article) ?? NONE;
  }

  #replacementsIn(article: Article): Replacements {
    if (article.references.length === 0) return NONE;
    let replacements = this.#replacements.get(article);
    if (!replacements) {
      replacements = article.references.flatMap((written) => {
        const published = this.#resolver.replacementFor(written, article);
        return published === null ? [] : [[written, published] as const];
      });
      this.#replacements.set(article, replacements);
    }
    return replacements;
  }
}
