import { WRITE_STATES, type WriteTask, write, writeIfUntaken } from "./tasks.ts";
import type { Offer } from "./thread.ts";

const BATCH_LENGTH = 2 ** 18;
const MOST_WAITING = 64;

/** Writes files on the disk thread while this one renders the next, and here when that thread falls behind. */
export class WriteQueue {
  readonly #offer: Offer | null;
  #sent: WriteTask[] = [];
  #files: [path: string, text: string][] = [];
  #length = 0;

  constructor(offer: Offer | null) {
    this.#offer = offer;
  }

  add(path: string, text: string): void {
    this.#files.push([path, text]);
    this.#length += text.length;
    if (this.#length < BATCH_LENGTH) return;
    const files = this.#takeBatch();
    this.#sent = this.#sent.filter(({ state }) => Atomics.load(state, 0) !== WRITE_STATES.done);
    if (this.#offer && this.#sent.length < MOST_WAITING) {
      const task = { files, state: new Int32Array(new SharedArrayBuffer(4)) };
      this.#sent.push(task);
      this.#offer(task);
    } else write(files);
  }

  /** Returns, or throws the system's error, only once no thread is writing. */
  finish(): void {
    const sent = this.#sent.splice(0);
    for (const task of sent.toReversed()) writeIfUntaken(task);
    for (const { state } of sent) Atomics.wait(state, 0, WRITE_STATES.taken);
    // Trying again here is the simplest way to have the error itself.
    for (const { files, state } of sent) if (Atomics.load(state, 0) === WRITE_STATES.failed) write(files);
    write(this.#takeBatch());
  }

  #takeBatch(): WriteTask["files"] {
    this.#length = 0;
    return this.#files.splice(0);
  }
}
