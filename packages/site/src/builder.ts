import { explainSystemError, Report } from "@mismiy/core";
import { CacheFile } from "./cache.ts";
import { findReposts } from "./check/reposts.ts";
import { refusal, stopOnErrors } from "./errors.ts";
import { type BuildOptions, checkOptions } from "./options.ts";
import { type StampData, Stamps } from "./output/stamps.ts";
import { writeOutput } from "./output/write.ts";
import { type Planned, Planner } from "./planner.ts";
import { type Preview, previewOf } from "./preview.ts";
import { SourceChanged } from "./sources/library.ts";
import { type Summary, summarize } from "./summary.ts";
import type { WatchList } from "./watch-list.ts";

const MOST_ATTEMPTS = 20;

export interface BuildResult extends Summary {
  /** Absolute. */
  readonly outDir: string;
  /** How many files were new or different. The rest were not touched. */
  readonly written: number;
  /** How many files of an earlier build were no longer wanted. */
  readonly removed: number;
}

export interface CheckOptions {
  /** The file or URL of the feed as subscribers have it now. */
  readonly against?: string | undefined;
}

/** Builds a site into its output folder. Mistakes reject with a BuildError, and leave the folder as it was. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  return new Builder(options).build();
}

/** One site, to be built, previewed or checked any number of times. Each run does only the work that has changed. */
export class Builder {
  readonly #options: BuildOptions;
  readonly #planner: Planner;
  #written: { scope: string; stamps: StampData } | undefined;

  constructor(options: BuildOptions = {}) {
    checkOptions(options);
    this.#options = options;
    this.#planner = new Planner(options);
  }

  /** Where a change would make the last run out of date. */
  get watchList(): WatchList {
    return this.#planner.watchList;
  }

  build(): Promise<BuildResult> {
    return this.#run("to write", async ({ plan, folders, scope, cached }, report) => {
      const cache = cached ? new CacheFile<StampData>(folders.cache, "outputs", scope + folders.out) : null;
      const last = this.#written?.scope === scope ? this.#written.stamps : (cache?.read() ?? null);
      const stamps = new Stamps(plan.outline, last);
      const result = await writeOutput({ plan, folders, stamps, options: this.#options, report });
      if (result.previous) report.add(findReposts(plan, result.previous, "warning"));

      this.#written = { scope, stamps: stamps.data };
      if (stamps.changed) cache?.write(stamps.data);
      return { ...summarize(plan, report), outDir: folders.out, written: result.written, removed: result.removed };
    });
  }

  /** The site in memory, each file rendered when it is asked for. Writes nothing. */
  preview(): Promise<Preview> {
    return this.#run("to read", async ({ plan }, report) => previewOf(plan, report, () => this.preview()));
  }

  /** Rejects with a BuildError for a broken link, a bad feed, or an old post that would show as new. Writes nothing. */
  check(options: CheckOptions = {}): Promise<Summary> {
    return this.#run("to read", async (planned, report) => {
      const { checkSite } = await import("./check/check.ts");
      await checkSite(planned, options.against, report);
      stopOnErrors(report);
      return summarize(planned.plan, report);
    });
  }

  async #run<T>(purpose: "to write" | "to read", use: (planned: Planned, report: Report) => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      const report = new Report();
      try {
        const planned = await this.#planner.plan(report, purpose);
        stopOnErrors(report);
        return await use(planned, report);
      } catch (error) {
        // Any file can vanish between being found and being read, and the next attempt will not find it.
        const { code, path } = error as NodeJS.ErrnoException;
        if ((error instanceof SourceChanged || code === "ENOENT") && attempt < MOST_ATTEMPTS) continue;
        if (error instanceof SourceChanged) {
          throw refusal({ file: error.file, line: null }, "The file keeps changing.", "Build when it is at rest.");
        }
        const { cause, remedy } = explainSystemError(error);
        throw refusal({ file: path ?? ".", line: null }, `It cannot be read: ${cause}.`, remedy);
      }
    }
  }
}
