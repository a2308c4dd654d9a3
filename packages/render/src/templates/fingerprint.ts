import { hash } from "node:crypto";
import { isList, Markup, TEXT, type View, type ViewValue } from "./view.ts";

const LONG = 256;

/**
 * Describes as much of a view as a template can see. Mustache reaches data only by name, so two views with one
 * fingerprint give the same page. That is what lets a rebuild skip pages without a list of what depends on what.
 */
export class Fingerprinter {
  readonly #names: ReadonlySet<string>;
  // The site, each tag and each list item appear on many pages.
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
    let description = this.#known.get(value);
    if (description === undefined) {
      description = isList(value) ? `[${value.map((item) => this.#describe(item)).join("")}]` : this.of(value);
      if (description.length > LONG) description = `#${hash("sha1", description, "base64")}`;
      this.#known.set(value, description);
    }
    return description;
  }
}
