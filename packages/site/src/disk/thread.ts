import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { workerFile } from "../installation.ts";
import type { SurveyTask, WriteTask } from "./tasks.ts";

// Starting a thread costs as much as looking at about this many files.
const WORTH_A_THREAD = 3000;

/** Offers a task to the disk thread. Whatever it does not get to, the caller does, so it may safely fail. */
export type Offer = (task: SurveyTask | WriteTask) => void;

let thread: Worker | undefined;

/** Null if this thread should do all the work. `threads` is the caller's option. */
export function diskThreadFor(files: number, threads: number | undefined): Offer | null {
  if (threads === undefined ? files < WORTH_A_THREAD || availableParallelism() < 2 : threads < 2) return null;
  if (!thread) {
    thread = new Worker(workerFile("disk"), { execArgv: [] }).on("error", () => {});
    thread.unref();
  }
  return (task) => thread?.postMessage(task);
}
