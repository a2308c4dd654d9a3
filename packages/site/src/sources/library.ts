import type { Problem, Report } from "@mismiy/core";
import type { MarkdownPlugin } from "@mismiy/render";
import type { CacheFile } from "../cache.ts";
import type { BuildOptions } from "../options.ts";
import { settledSignatureOf, statOrNull } from "../signature.ts";
import { type Article, type Compiled, Compiler, type CompilerSetup, type Job } from "./compiler.ts";
import type { Source } from "./list.ts";
import { compileAll, threadsFor } from "./pool.ts";

/** What is known of one source, for as long as the file has this signature. */
export interface Known {
  readonly signature: string | null;
  readonly digest: string | null;
  readonly article: Article | null;
  readonly problems: readonly Problem[];
}

export interface LibrarySetup extends CompilerSetup {
  readonly pluginUrls: readonly string[];
  /** What `pluginUrls` lead to. */
  readonly namedPlugins: readonly MarkdownPlugin[];
  readonly cache: CacheFile<Known> | null;
}

/** A source changed between planning and rendering, so the plan is out of date. */
export class SourceChanged extends Error {
  readonly file: string;

  constructor(file: string) {
    super(`${file} changed during the build`);
    this.file = file;
  }
}

/** The compiled sources of a site, kept from one build to the next. HTML is only in memory, and is made on demand. */
export class Library {
  readonly #setup: LibrarySetup;
  readonly #options: BuildOptions;
  readonly #bodies = new WeakMap<Article, string>();
  #known: Map<string, Known>;
  #sources = new Map<string, Source>();
  #unsaved = false;
  #compiler: Compiler | undefined;

  constructor(setup: LibrarySetup, options: BuildOptions) {
    this.#setup = setup;
    this.#options = options;
    this.#known = setup.cache?.read() ?? new Map();
  }

  /** Compiles those of `sources` that changed, and forgets all that are not among them. */
  async refresh(sources: readonly Source[], report: Report): Promise<Article[]> {
    const now = Date.now();
    const jobs: (Job & { signature: string | null })[] = [];
    let bytes = 0;
    for (const source of sources) {
      const stats = statOrNull(source.path);
      const signature = settledSignatureOf(stats, now);
      const known = this.#known.get(source.file);
      if (signature !== null && signature === known?.signature) continue;
      jobs.push({ ...source, signature, known: known?.digest ?? null });
      bytes += stats?.size ?? 0;
    }

    const results = await this.#compile(jobs, bytes);
    jobs.forEach(({ file, signature }, at) => {
      const compiled = results[at] ?? null;
      const { digest = null, article = null, problems = [] } = compiled ?? this.#known.get(file) ?? {};
      if (article && compiled) this.#bodies.set(article, compiled.body ?? "");
      // A file that could not be read may be readable next time, with no change to itself.
      this.#known.set(file, { signature: digest && signature, digest, article, problems });
    });

    this.#sources = new Map(sources.map((source) => [source.file, source]));
    this.#unsaved ||= jobs.length > 0 || this.#known.size > sources.length;
    if (this.#known.size > sources.length) {
      this.#known = new Map([...this.#known].filter(([file]) => this.#sources.has(file)));
    }

    const articles: Article[] = [];
    for (const { file } of sources) {
      const known = this.#known.get(file);
      if (known?.article) articles.push(known.article);
      report.add(known?.problems ?? []);
    }
    return articles;
  }

  /** Makes `body` work for these articles. Throws SourceChanged if one's file is no longer the same. */
  async load(articles: Iterable<Article>): Promise<void> {
    const missing = [...new Set(articles)].filter((article) => !this.#bodies.has(article));
    const jobs = missing.map((article) => ({ ...this.#sourceOf(article), known: null }));
    const bytes = jobs.reduce((sum, { path }) => sum + (statOrNull(path)?.size ?? 0), 0);
    const results = await this.#compile(jobs, bytes);
    const changed = missing.filter((article, at) => {
      const { digest, body = null } = results[at] ?? {};
      if (digest !== article.digest || body === null) return true;
      this.#bodies.set(article, body);
      return false;
    });
    for (const { file } of changed) this.#known.delete(file);
    if (changed[0]) throw new SourceChanged(changed[0].file);
  }

  body(article: Article): string {
    const body = this.#bodies.get(article);
    if (body === undefined) throw new Error(`The HTML of ${article.file} was used before it was loaded`);
    return body;
  }

  locateUrls(article: Article): Map<string, number[]> {
    return this.#ownCompiler().locateUrls(this.#sourceOf(article));
  }

  save(): void {
    if (this.#unsaved) this.#setup.cache?.write(this.#known);
    this.#unsaved = false;
  }

  #sourceOf({ file }: Article): Source {
    const source = this.#sources.get(file);
    if (!source) throw new SourceChanged(file);
    return source;
  }

  #ownCompiler(): Compiler {
    this.#compiler ??= new Compiler(this.#setup, [...this.#setup.namedPlugins, ...(this.#options.plugins ?? [])]);
    return this.#compiler;
  }

  async #compile(jobs: readonly Job[], bytes: number): Promise<(Compiled | null)[]> {
    if (jobs.length === 0) return [];
    const { folders, siteUrl, feedId, pluginUrls } = this.#setup;
    const { plugins = [], threads = threadsFor(bytes), onProgress } = this.#options;
    const work = { setup: { folders, siteUrl, feedId }, pluginUrls, jobs };
    // A function cannot be sent to another thread.
    return compileAll(this.#ownCompiler(), work, plugins.length > 0 ? 1 : threads, (done) =>
      onProgress?.({ stage: "reading", done, total: jobs.length }),
    );
  }
}
