import type { Report } from "@mismiy/core";
import type { MarkdownPlugin } from "@mismiy/render";
import type { CacheFile } from "../cache.ts";
import { startSurvey } from "../disk/survey.ts";
import { diskThreadFor } from "../disk/thread.ts";
import type { BuildOptions } from "../options.ts";
import { settledSignatureOf, statOrNull } from "../signature.ts";
import { type Catalogue, type Change, fromRows, type Known, nextRevision, toRows, withNewText } from "./catalogue.ts";
import { type Article, type Compiled, Compiler, type CompilerSetup, type Job } from "./compiler.ts";
import type { Source } from "./list.ts";
import { type PackedText, unpack } from "./packed-text.ts";
import { compileAll, threadsFor } from "./pool.ts";

// Writing the cache costs as much as compiling this share of the sources, so until more have changed it is left.
const WORTH_SAVING = 1 / 500;

export interface LibrarySetup extends CompilerSetup {
  readonly pluginUrls: readonly string[];
  /** What `pluginUrls` lead to. */
  readonly namedPlugins: readonly MarkdownPlugin[];
  readonly cache: CacheFile<Catalogue> | null;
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
  readonly #bodies = new WeakMap<Article, PackedText>();
  #known: Map<string, Known> | undefined;
  #revision = "";
  #sources: readonly Source[] = [];
  #byFile: Map<string, Source> | undefined;
  #unsaved = 0;
  #compiler: Compiler | undefined;

  constructor(setup: LibrarySetup, options: BuildOptions) {
    this.#setup = setup;
    this.#options = options;
  }

  /** Changes whenever any article does, in more than its HTML. */
  get revision(): string {
    return this.#revision;
  }

  /** Compiles those of `sources` that changed, and forgets all that are not among them. */
  async refresh(sources: readonly Source[], report: Report): Promise<Article[]> {
    const now = Date.now();
    const paths = sources.map(({ path }) => path);
    const finishSurvey = startSurvey(paths, "follow", diskThreadFor(paths.length, this.#options.threads));
    const known = this.#catalogue();
    const findings = finishSurvey();

    const jobs: (Job & { signature: string | null })[] = [];
    let bytes = 0;
    sources.forEach((source, at) => {
      const facts = findings(at);
      const signature = settledSignatureOf(facts, now);
      const old = known.get(source.file);
      if (signature !== null && signature === old?.signature) return;
      const { path, file, name, folder } = source;
      jobs.push({ path, file, name, folder, signature, known: old?.digest ?? null });
      bytes += facts?.size ?? 0;
    });

    const results = await this.#compile(jobs, bytes);
    const changes: Change[] = [];
    jobs.forEach(({ file, signature }, at) => {
      const [old, compiled] = [known.get(file), results[at]];
      const { digest = null, article: fresh = null, problems = [] } = compiled ?? old ?? {};
      const article = (compiled && withNewText(old?.article, fresh)) || fresh;
      if (article !== (old?.article ?? null)) changes.push([file, article]);
      if (article && compiled?.body) this.#bodies.set(article, compiled.body);
      // A file that could not be read may be readable next time, with no change to itself.
      known.set(file, { signature: digest && signature, digest, article, problems });
    });
    this.#sources = sources;
    this.#byFile = undefined;
    this.#unsaved += jobs.length;
    for (const file of known.size > sources.length ? known.keys() : []) {
      if (this.#find(file)) continue;
      known.delete(file);
      changes.push([file, null]);
      this.#unsaved++;
    }
    this.#revision = nextRevision(this.#revision, changes);

    const articles: Article[] = [];
    for (const { file } of sources) {
      const entry = known.get(file);
      if (entry?.article) articles.push(entry.article);
      if (entry) report.add(entry.problems);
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
    for (const { file } of changed) {
      const known = this.#catalogue().get(file);
      if (known) this.#catalogue().set(file, { ...known, signature: null });
    }
    if (changed[0]) throw new SourceChanged(changed[0].file);
  }

  body(article: Article): string {
    const body = this.#bodies.get(article);
    if (body === undefined) throw new Error(`The HTML of ${article.file} was used before it was loaded`);
    return unpack(body);
  }

  locateUrls(article: Article): Map<string, number[]> {
    return this.#ownCompiler().locateUrls(this.#sourceOf(article));
  }

  save(): void {
    if (this.#unsaved <= this.#sources.length * WORTH_SAVING) return;
    this.#setup.cache?.write({ revision: this.#revision, rows: toRows(this.#catalogue()) });
    this.#unsaved = 0;
  }

  #catalogue(): Map<string, Known> {
    if (!this.#known) {
      const cached = this.#setup.cache?.read();
      this.#known = fromRows(cached?.rows ?? []);
      this.#revision = cached?.revision ?? "";
    }
    return this.#known;
  }

  #find(file: string): Source | undefined {
    this.#byFile ??= new Map(this.#sources.map((source) => [source.file, source]));
    return this.#byFile.get(file);
  }

  #sourceOf({ file }: Article): Source {
    const source = this.#find(file);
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
