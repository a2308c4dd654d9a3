import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { workerFile } from "../installation.ts";
import { type Assignment, type Batch, compileBatches } from "./batches.ts";
import type { CompiledWithHtml, Compiler } from "./compiler.ts";

// A thread must load and warm up the parsers, which takes as long as compiling about this much prose.
const BYTES_PER_THREAD = 4 * 2 ** 20;
// Code and formulas take far longer for their size, so the pace of the first moments may show that threads will pay.
const TRIAL_MILLISECONDS = 300;
const MILLISECONDS_PER_THREAD = 750;
const MOST_THREADS = 8;

function withinLimits(threads: number): number {
  return Math.max(1, Math.min(Math.floor(threads), availableParallelism(), MOST_THREADS));
}

/** A number of threads, this one included, or the size of the jobs' files, from which to choose a number. */
export type Threads = { readonly exactly: number } | { readonly forBytes: number };

/** Compiles every job, on this thread and maybe others. The results are in the jobs' order. */
export async function compileAll(
  compiler: Compiler,
  work: Omit<Assignment, "next">,
  threads: Threads,
  onProgress: (done: number) => void,
): Promise<(CompiledWithHtml | null)[]> {
  const workerData = { ...work, next: new Int32Array(new SharedArrayBuffer(4)) };
  const all = new Array<CompiledWithHtml | null>(work.jobs.length);
  let done = 0;
  let failure: { error: unknown } | undefined;
  let wake = (): void => {};

  function take({ start, results }: Batch): void {
    for (const [at, result] of results.entries()) all[start + at] = result;
    done += results.length;
    onProgress(done);
    wake();
  }

  const workers: Worker[] = [];
  function growTo(count: number): void {
    while (workers.length < count - 1) {
      // The caller's own flags for Node, such as --input-type, may not suit a worker.
      const worker = new Worker(workerFile("sources"), { workerData, execArgv: [] });
      worker.on("message", take).on("error", (error) => {
        failure = { error };
        wake();
      });
      workers.push(worker);
    }
  }

  const start = performance.now();
  try {
    growTo("exactly" in threads ? threads.exactly : withinLimits(threads.forBytes / BYTES_PER_THREAD));
    for await (const batch of compileBatches(compiler, workerData)) {
      take(batch);
      const elapsed = performance.now() - start;
      if ("forBytes" in threads && workers.length === 0 && elapsed > TRIAL_MILLISECONDS) {
        const remaining = (elapsed / done) * (all.length - done);
        growTo(withinLimits(remaining / MILLISECONDS_PER_THREAD));
      }
      // Yielding to the event loop lets this thread receive the workers' results, and Ctrl+C.
      if (done < all.length) await setImmediate();
    }
    while (done < all.length && !failure) await new Promise<void>((resolve) => (wake = resolve));
  } finally {
    for (const worker of workers) void worker.terminate();
  }
  if (failure) throw failure.error;
  return all;
}
