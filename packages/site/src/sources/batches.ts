import type { CompiledWithHtml, Compiler, CompilerSetup, Job } from "./compiler.ts";

const BATCH_SIZE = 16;

/** What a worker thread starts with. */
export interface Assignment {
  readonly setup: CompilerSetup;
  readonly pluginUrls: readonly string[];
  readonly jobs: readonly Job[];
  /** The first job that no thread has taken, in shared memory. */
  readonly next: Int32Array;
}

export interface Batch {
  readonly start: number;
  readonly results: readonly (CompiledWithHtml | null)[];
}

/** Takes batches until there are none left. Every thread runs this, so none waits for another to hand out work. */
export async function* compileBatches(
  compiler: Compiler,
  { jobs, next }: Pick<Assignment, "jobs" | "next">,
): AsyncGenerator<Batch> {
  for (let start = Atomics.add(next, 0, BATCH_SIZE); start < jobs.length; start = Atomics.add(next, 0, BATCH_SIZE)) {
    yield { start, results: await compiler.compile(jobs.slice(start, start + BATCH_SIZE)) };
  }
}
