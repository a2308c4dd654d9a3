import type { Output } from "../plan/output.ts";
import { digestOf, type FileFacts, settledSignatureOf, signatureOf, statOrNull } from "../signature.ts";

/** What a build knew of the files that it left. Plain data, to be cached. */
export interface StampData {
  /** The outline of the plan that they were made from. */
  readonly outline: string;
  /** By path: the file's signature, its sources' digests and its key. */
  readonly entries: readonly (readonly [path: string, stamp: string])[];
  readonly record: string | null;
}

/** Decides, without rendering, whether a file in the output folder is still right. */
export class Stamps {
  readonly #outline: string;
  readonly #sameOutline: boolean;
  readonly #old: ReadonlyMap<string, string>;
  readonly #new: [string, string][] = [];
  readonly #keys = new Map<Output, string | null>();
  readonly #now = Date.now();
  readonly #oldRecord: string | null;
  #record: string | null = null;

  constructor(outline: string, last: StampData | null) {
    this.#outline = outline;
    this.#sameOutline = last?.outline === outline;
    this.#old = new Map(last?.entries);
    this.#oldRecord = last?.record ?? null;
  }

  get data(): StampData {
    return { outline: this.#outline, entries: this.#new, record: this.#record };
  }

  get changed(): boolean {
    return (
      this.#record !== this.#oldRecord ||
      !this.#sameOutline ||
      this.#keys.size > 0 ||
      this.#new.length !== this.#old.size
    );
  }

  /** Works out the keys that `keep` will need, which can be done while the files are still being looked at. */
  prepareToKeep(outputs: readonly Output[]): void {
    if (this.#sameOutline) return;
    for (const output of outputs) if (this.#old.has(output.path)) this.#keyOf(output);
  }

  /** If the file is right, its stamp is carried over. */
  keep(output: Output, file: FileFacts): boolean {
    const old = this.#old.get(output.path);
    if (old === undefined || !old.startsWith(`${signatureOf(file)}|${textsOf(output)}|`)) return false;
    // Under one outline, only the posts' texts can differ, so the costly key need not be worked out.
    const trusted = this.#sameOutline && output.kind !== "copy";
    if (!trusted && !old.endsWith(`|${this.#keyOf(output)}`)) return false;
    if (this.#sameOutline) this.#keys.delete(output);
    this.#new.push([output.path, old]);
    return true;
  }

  /** For a copy, this must come before it is made, so that a source that changes meanwhile is copied again. */
  prepareToAdd(output: Output): void {
    this.#keyOf(output);
  }

  /** Notes that the file now holds the output's bytes. */
  add(output: Output, file: FileFacts | null): void {
    const key = this.#keyOf(output);
    if (file && key) this.#new.push([output.path, `${signatureOf(file)}|${textsOf(output)}|${key}`]);
  }

  /** Whether the record is the one that the last build wrote, for the same outline and the same `contents`. */
  recordHolds(contents: string, file: FileFacts | null): boolean {
    return this.#sameOutline && file !== null && this.#oldRecord === `${signatureOf(file)}|${contents}`;
  }

  noteRecord(contents: string, file: FileFacts | null): void {
    this.#record = file && `${signatureOf(file)}|${contents}`;
  }

  #keyOf(output: Output): string | null {
    let key = this.#keys.get(output);
    if (key === undefined) {
      const signature = output.kind === "copy" && settledSignatureOf(statOrNull(output.source), this.#now);
      key = output.kind !== "copy" ? digestOf(output.key()) : signature ? digestOf(output.source + signature) : null;
      this.#keys.set(output, key);
    }
    return key;
  }
}

function textsOf(output: Output): string {
  if (output.kind === "copy") return "";
  const digests = output.needs.map(({ digest }) => digest).join();
  return output.needs.length > 1 ? digestOf(digests) : digests;
}
