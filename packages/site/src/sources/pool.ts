import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { workerFile } from "../installation.ts";
import { type Assignment, type Batch, compileBatches } from "./batches.ts";
import type { CompiledWithHtml, Compiler } from "./compiler.ts";

// A thread must load and warm up the parsers, which takes as long as compiling about this much Markdown.
const BYTES_PER_THREAD = 4 * 2 ** 20;
const MOST_THREADS = 8;

export function threadsFor(bytes: number): number {
  return Math.max(1, Math.min(Math.floor(bytes / BYTES_PER_THREAD), availableParallelism(), MOST_THREADS));
}

/** Compiles every job, on this thread and `threads - 1` others. The results are in the jobs' order. */
export async function compileAll(
  compiler: Compiler,
  work: Omit<Assignment, "next">,
  threads: number,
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

  const workers = Array.from({ length: threads - 1 }, () =>
    // The caller's own flags for Node, such as --input-type, may not suit a worker.
    new Worker(workerFile("sources"), { workerData, execArgv: [] }).on("message", take).on("error", (error) => {
      failure = { error };
      wake();
    }),
  );
  try {
    for await (const batch of compileBatches(compiler, workerData)) {
      take(batch);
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
