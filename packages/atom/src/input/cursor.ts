import type { XmlOptions } from "@mismiy/xml";
import { AtomError, type Problem } from "../problems.ts";

/** Where a rule is written. A string is a section of RFC 4287; null is a rule that no RFC states. */
export type Rule = string | { readonly rfc: number; readonly section: string } | null;

/** What one reading of the input shares. */
export interface Reading {
  readonly problems: Problem[];
  readonly encoding?: XmlOptions["encoding"];
}

/** Points at one value in the input, and knows the rule that governs it. Its path is spelt out only when there is a problem. */
export class Cursor {
  readonly reading: Reading;
  readonly #rule: Rule;
  readonly #parent: Cursor | undefined;
  readonly #key: string | number;

  constructor(reading: Reading, rule: Rule, parent?: Cursor, key: string | number = "") {
    this.reading = reading;
    this.#rule = rule;
    this.#parent = parent;
    this.#key = key;
  }

  child(key: string | number, rule: Rule = this.#rule): Cursor {
    return new Cursor(this.reading, rule, this, key);
  }

  /** Points at the same value, under another rule. */
  citing(rule: Rule): Cursor {
    return this.child("", rule);
  }

  /** Returns undefined, so that a reader can report and give up in one statement. */
  error(message: string): undefined {
    this.#add("error", message);
  }

  warn(message: string): void {
    this.#add("warning", message);
  }

  /** Gives `result` back, unless this reading has found errors. It forgets warnings, so a stream never hoards them. */
  orThrow<T>(result: T | undefined): T {
    const errors = this.reading.problems.splice(0).filter(({ severity }) => severity === "error");
    if (result === undefined || errors.length > 0) throw new AtomError(errors);
    return result;
  }

  #add(severity: Problem["severity"], message: string): void {
    const rule = typeof this.#rule === "string" ? { rfc: 4287, section: this.#rule } : this.#rule;
    this.reading.problems.push({ severity, path: this.#path(), message, ...rule });
  }

  #path(): string {
    const parent = this.#parent ? this.#parent.#path() : "";
    if (typeof this.#key === "number") return `${parent}[${this.#key}]`;
    return parent === "" || this.#key === "" ? parent + this.#key : `${parent}.${this.#key}`;
  }
}

/** Checks a value from the caller and converts it. On a bad value it reports an error, and may give undefined. */
export type Reader<T> = (value: unknown, at: Cursor) => T | undefined;
