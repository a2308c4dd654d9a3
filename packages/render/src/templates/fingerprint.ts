import { hash } from "node:crypto";
import { isList, Markup, SHARED, TEXT, type View, type ViewValue } from "./view.ts";



/**
 * Describes as much of a view as a template can see. Mustache reaches data only by name, so two views with one
 * fingerprint give the same page. That is what lets a rebuild skip pages without a list of what depends on what.
 */
export class Fingerprinter {
  readonly #names: ReadonlySet<string>;
  
  readonly #known = new Map<object, string>();

  constructor(names: ReadonlySet<string>) {
    this.#names = names;
  }

  of(view: View): string {
    const text = view[TEXT];
    let description = text === undefined ? "{" : `{${this.#describe(text)}`;
    for (const name in view) {
      if (this.#names.has(name)) description += `${name}:${this.#describe(view[name] ?? null)}`;
    }
    return `${description}}`;
  }

  #describe(value: ViewValue): string {
    if (typeof value === "string") return `${value.length}"${value}`;
    if (value === null || typeof value !== "object") return `${value},`;
    if (value instanceof Markup) return `<${this.#describe(value.key)}`;
    if (isList(value)) {
      let description = "[";
      for (const item of value) description += this.#describe(item);
      return `${description}]`;
    }
    if (!value[SHARED]) return this.of(value);
    let description = this.#known.get(value);
    if (description === undefined) {
      description = `#${hash("sha1", this.of(value), "base64").slice(0, 16)}`;
      this.#known.set(value, description);
    }
    return description;
  }
}
