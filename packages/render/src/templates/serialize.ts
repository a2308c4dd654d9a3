import { hash } from "node:crypto";
import { isList, Markup, SHARED, TEXT, type View, type ViewValue } from "./view.ts";

/**
 * Writes out as much of a view as a template with these names can see. Mustache reaches data only by name, so two views
 * that are written out the same give the same page. A rebuild can therefore skip a page whose layout ignores a change.
 */
export class ViewSerializer {
  readonly #names: ReadonlySet<string>;
  /** A view that is on many pages is written out once, and a digest of that text is used from then on. */
  readonly #sharedDigests = new Map<View, string>();

  constructor(names: ReadonlySet<string>) {
    this.#names = names;
  }

  serialize(view: View): string {
    const text = view[TEXT];
    let result = text === undefined ? "{" : `{${this.#value(text)}`;
    for (const name in view) {
      if (this.#names.has(name)) result += `${name}:${this.#value(view[name] ?? null)}`;
    }
    return `${result}}`;
  }

  #value(value: ViewValue): string {
    // The length shows where a string ends, whatever characters it holds.
    if (typeof value === "string") return `${value.length}"${value}`;
    if (value === null || typeof value !== "object") return `${value},`;
    if (value instanceof Markup) return `<${value.format.name} ${JSON.stringify(value.data)}>`;
    if (isList(value)) {
      let result = "[";
      for (const item of value) result += this.#value(item);
      return `${result}]`;
    }
    if (!value[SHARED]) return this.serialize(value);
    let digest = this.#sharedDigests.get(value);
    if (digest === undefined) {
      digest = `#${hash("sha1", this.serialize(value), "base64").slice(0, 16)}`;
      this.#sharedDigests.set(value, digest);
    }
    return digest;
  }
}
