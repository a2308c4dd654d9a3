import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { workerFile } from "../installation.ts";

/** Files for the worker to write. Null tells it that there are no more. */
export type Batch = readonly (readonly [path: string, content: string | Uint8Array])[] | null;

// Each message wakes the worker, which costs as much as writing a small file.
const BATCH_SIZE = 32;
// These bound the memory that waiting files take up.
const MOST_BATCHES_WAITING = 16;
const LONGEST_SENT = 2 ** 18;

/** Writes files on a second thread, so that this one can go on rendering. Call `finish` or `abandon` at the end. */
export class FileWriter {
  /** How many batches the worker has still to write, in shared memory. */
  readonly #waiting = new Int32Array(new SharedArrayBuffer(4));
  readonly #worker = new Worker(workerFile("write"), { workerData: this.#waiting, execArgv: [] });
  /** It rejects with the first error that the worker meets. */
  readonly #exit = once(this.#worker, "exit");
  #batch: [string, string | Uint8Array][] = [];

  constructor() {
    // An error may come before anything awaits it.
    this.#exit.catch(() => {});
  }

  /** If the worker has fallen behind, this thread writes the file itself, so neither waits for the other. */
  write(path: string, content: string | Uint8Array): void {
    if (content.length > LONGEST_SENT || Atomics.load(this.#waiting, 0) >= MOST_BATCHES_WAITING) {
      writeFileSync(path, content);
    } else if (this.#batch.push([path, content]) === BATCH_SIZE) {
      this.#send();
    }
  }

  /** Resolves when every file is written. */
  async finish(): Promise<void> {
    this.#send();
    this.#worker.postMessage(null satisfies Batch);
    await this.#exit;
  }

  /** Resolves when no more files will be written. */
  async abandon(): Promise<void> {
    await this.#worker.terminate();
  }

  #send(): void {
    Atomics.add(this.#waiting, 0, 1);
    this.#worker.postMessage(this.#batch satisfies Batch);
    this.#batch = [];
  }
}
