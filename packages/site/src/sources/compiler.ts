import { entryId } from "@mismiy/atom";
import {
  type Document,
  detached,
  type Problem,
  type ReadDocument,
  Report,
  readDocument,
  readText,
  type SourceFolder,
  type Value,
} from "@mismiy/core";
import { localReferences, Markdown, type MarkdownPlugin, summaryOf } from "@mismiy/render";
import { openingDigest } from "../check/reposts.ts";
import { ATOM_SYNTAX } from "../feed-syntax.ts";
import { digestOf } from "../signature.ts";
import type { Source } from "./list.ts";
import { type PackedText, pack } from "./packed-text.ts";

/** All that planning needs to know of a post or page. Plain data: it crosses threads and is cached. */
export interface Article extends Document {
  /** Of the source's bytes. */
  readonly digest: string;
  /** The id of its feed entry. Null for a page. */
  readonly id: string | null;
  /** A digest of its first words, by which it is recognised after a rename. */
  readonly opening: string | null;
  /** The HTML above the summary mark. */
  readonly excerpt: string | null;
  /** What its text and its custom keys may point to in the site. */
  readonly references: readonly string[];
}

export interface Job extends Source {
  /** The digest of a version that needs no compiling. */
  readonly known: string | null;
}

export interface Compiled {
  readonly digest: string | null;
  readonly article: Article | null;
  readonly body: PackedText | null;
  readonly problems: readonly Problem[];
}

export interface CompilerSetup {
  readonly folders: readonly SourceFolder[];
  readonly siteUrl: string | null;
  readonly feedId: string;
}

interface Work {
  readonly job: Job;
  readonly report: Report;
  digest: string | null;
  text: string | null;
  read: ReadDocument | null;
  body: string | null;
}

const LOOKS_LIKE_FILE = /^[^\n]{1,255}\.\w{2,5}$/;

/** Turns each source into an article and its HTML, knowing nothing of the others. */
export class Compiler {
  readonly #setup: CompilerSetup;
  readonly #markdown: Markdown;
  readonly #hasPlugins: boolean;

  constructor(setup: CompilerSetup, plugins: readonly MarkdownPlugin[]) {
    this.#setup = setup;
    this.#markdown = new Markdown(plugins);
    this.#hasPlugins = plugins.length > 0;
  }

  /**
   * A result is null if the source is the version that its job already knows. Each step is taken for all the jobs
   * before the next, which keeps one parser at a time in the processor's caches and is a fifth faster.
   */
  async compile(jobs: readonly Job[]): Promise<(Compiled | null)[]> {
    const all = jobs.map((job) => {
      const work: Work = { job, report: new Report(), digest: null, text: null, read: null, body: null };
      work.text = readText(job.path, job.file, work.report, (bytes) => {
        work.digest = digestOf(bytes);
      });
      return work.digest !== null && work.digest === job.known ? null : work;
    });
    const changed = all.filter((work) => work !== null);
    for (const work of changed) work.read = this.#parse(work.job, work.text, work.report);
    for (const work of changed) work.body = work.read && (await this.#render(work.read, work.report));
    return all.map((work) => work && this.#finish(work));
  }

  #finish({ digest, read, body, report: { problems } }: Work): Compiled {
    if (!read || body === null || digest === null) return { digest, article: null, body: null, problems };
    const { document } = read;
    const isPost = document.kind === "post";
    const excerpt = summaryOf(body);
    const article = Object.assign(document, {
      digest,
      id: isPost ? (document.ownId?.id ?? entryId(this.#setup.feedId, document.name)) : null,
      opening: isPost ? openingDigest(body) : null,
      excerpt: excerpt && detached(excerpt),
      references: [...localReferences(body), ...this.#ownUrlsIn(body), ...filesIn(document.custom)].map(detached),
    });
    return { digest, article, body: pack(body), problems };
  }

  /** The lines of the source on which each URL is used. */
  locateUrls(source: Source): Map<string, number[]> {
    const report = new Report();
    const read = this.#parse(source, readText(source.path, source.file, report), report);
    if (!read) return new Map();
    const found = [...this.#markdown.locateUrls(read.markdown)];
    return new Map(found.map(([url, lines]) => [url, lines.map((line) => line + read.markdownLine)]));
  }

  #parse({ file, name, folder: at }: Source, text: string | null, report: Report): ReadDocument | null {
    const { folders, siteUrl } = this.#setup;
    const folder = folders[at];
    if (text === null || !folder) return null;
    return readDocument({ text, file, name, folder, siteUrl, syntax: ATOM_SYNTAX }, report);
  }

  async #render({ document, markdown }: ReadDocument, report: Report): Promise<string | null> {
    try {
      return await this.#markdown.render(markdown);
    } catch (error) {
      if (!this.#hasPlugins) throw error;
      const cause = `A Markdown plugin failed on this file: ${error instanceof Error ? error.message : error}`;
      report.error({ file: document.file, line: null }, cause, "Change the text, or remove the plugin.");
      return null;
    }
  }

  /** A writer may give a file of the site by its full address. */
  #ownUrlsIn(body: string): string[] {
    const { siteUrl } = this.#setup;
    if (siteUrl === null || !body.includes(siteUrl)) return [];
    return body
      .split(siteUrl)
      .slice(1)
      .map((after) => siteUrl + after.slice(0, after.search(/["'<>\s]|$/)));
  }
}

function filesIn(value: Value): string[] {
  if (typeof value === "string") return LOOKS_LIKE_FILE.test(value) ? [value] : [];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(filesIn) : [];
}
