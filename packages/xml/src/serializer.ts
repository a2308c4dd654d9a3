import type { XmlAttributes, XmlElement, XmlNode } from "./element.ts";
import { escapeValue } from "./escape.ts";
import { nameFault, prefixOf } from "./names.ts";
import { bindingFault, isDeclaration, lookUp, type Prefixes, type Scope } from "./namespaces.ts";
import type { Settings } from "./options.ts";
import type { XmlProblem } from "./problems.ts";

/** What an element passes down to its children. */
export interface Context {
  readonly scope: Scope;
  /** The default namespace in the output, which can differ from the input's. */
  readonly defaultNamespace: string;
  /** What goes before a tag at this level: a line break and spaces, or "" where white space would be content. */
  readonly margin: string;
}

/** An element in pieces, because the prefixes to declare on it are known only once its content is written. */
export interface Pieces {
  readonly name: string;
  readonly defaultDeclaration: string;
  readonly attributes: string;
  /** Undefined for an element with no children. */
  readonly content: string | undefined;
  readonly inner: Context;
}

const NO_ATTRIBUTES: XmlAttributes = {};
const NO_CHILDREN: readonly XmlNode[] = [];

/** Checks and writes one tree in a single walk. Its output means nothing once it has added a problem. */
export class Serializer {
  readonly #settings: Settings;
  readonly #prefixes: Prefixes;
  readonly #problems: XmlProblem[];
  /** The index of each element from the root down to the current one. */
  readonly #trail: number[];
  #tooDeep = false;

  constructor(settings: Settings, prefixes: Prefixes, problems: XmlProblem[], trail: number[] = []) {
    this.#settings = settings;
    this.#prefixes = prefixes;
    this.#problems = problems;
    this.#trail = trail;
  }

  /** Writes an element, declaring on it every prefix that has been used so far. */
  writeOutermost(node: XmlElement, outer: Context): string {
    const pieces = this.pieces(node, outer);
    return pieces ? join(pieces, this.declarations(), outer) : "";
  }

  declarations(): string {
    let text = "";
    for (const [uri, prefix] of this.#prefixes.own) text += this.#attribute(`xmlns:${prefix}`, uri);
    return text;
  }

  pieces(node: XmlElement, outer: Context): Pieces | undefined {
    if (!this.#isElement(node)) return undefined;
    const { attributes = NO_ATTRIBUTES, children = NO_CHILDREN } = node;
    const keys = Object.keys(attributes);
    const scope = this.#bind(keys, attributes, outer.scope);
    const prefix = prefixOf(node.name);
    const uri = this.#resolve(node.name, prefix, scope, "name") ?? "";

    // A prefixed root, as in RSS 1.0, still sets the default for its children.
    const setsDefault = prefix === "" || (this.#trail.length === 0 && children.some(isUnprefixed));
    const defaultNamespace = setsDefault ? (lookUp(scope, "") ?? "") : outer.defaultNamespace;
    let name = prefix === "" ? node.name : node.name.slice(prefix.length + 1);
    if (uri !== defaultNamespace) name = `${this.#prefixes.use(uri, prefix)}:${name}`;

    const keepsSpace = outer.margin === "" || attributes["xml:space"] === "preserve" || children.some(isText);
    const inner = { scope, defaultNamespace, margin: keepsSpace ? "" : outer.margin + this.#settings.step };
    return {
      name,
      defaultDeclaration: defaultNamespace === outer.defaultNamespace ? "" : this.#attribute("xmlns", defaultNamespace),
      attributes: this.#attributes(keys, attributes, scope),
      content: children.length === 0 ? undefined : this.#content(children, inner),
      inner,
    };
  }

  #content(children: readonly XmlNode[], context: Context): string {
    let text = "";
    for (let index = 0; index < children.length && !this.#tooDeep; index++) {
      const child = children[index] as XmlNode;
      if (isText(child)) {
        text += escapeValue(child, "text", this.#settings.ascii);
        continue;
      }
      this.#trail.push(index);
      const pieces = this.pieces(child, context);
      if (pieces) text += context.margin + join(pieces, "", context);
      this.#trail.pop();
    }
    return text;
  }

  #bind(keys: readonly string[], attributes: XmlAttributes, parent: Scope): Scope {
    let bindings: Map<string, string> | undefined;
    for (const key of keys) {
      const uri = attributes[key];
      if (uri === undefined || !isDeclaration(key)) continue;
      const prefix = key.slice("xmlns:".length);
      const fault = isText(uri)
        ? (nameFault(key, this.#settings.ascii) ?? bindingFault(prefix, uri))
        : "must be a string";
      if (fault) this.#report(`attributes.${key}`, fault);
      bindings ??= new Map();
      bindings.set(prefix, isText(uri) ? uri : "");
    }
    return bindings ? { bindings, parent } : parent;
  }

  #attributes(keys: readonly string[], attributes: XmlAttributes, scope: Scope): string {
    let text = "";
    let prefixed: Set<string> | undefined;
    for (const key of keys) {
      const value = attributes[key];
      if (value === undefined || isDeclaration(key)) continue;
      const path = `attributes.${key}`;
      const prefix = prefixOf(key);
      const uri = this.#resolve(key, prefix, scope, path);
      let name = key;
      if (prefix !== "" && uri !== undefined) {
        name = this.#prefixes.use(uri, prefix) + key.slice(prefix.length);
        // Two prefixes can stand for one namespace (Namespaces in XML §6.3).
        if (prefixed?.has(name)) this.#report(path, "repeats another attribute of the same namespace and name");
        prefixed = (prefixed ?? new Set<string>()).add(name);
      }
      if (isText(value) || Number.isFinite(value)) text += this.#attribute(name, String(value));
      else this.#report(path, "must be a string or a finite number");
    }
    return text;
  }

  #attribute(name: string, value: string): string {
    return ` ${name}="${escapeValue(value, "attribute", this.#settings.ascii)}"`;
  }

  #resolve(name: string, prefix: string, scope: Scope, path: string): string | undefined {
    const fault = nameFault(name, this.#settings.ascii);
    const uri = fault ? undefined : lookUp(scope, prefix);
    if (uri === undefined) this.#report(path, fault ?? `the prefix "${prefix}" needs an xmlns:${prefix} attribute`);
    return uri;
  }

  #isElement(node: XmlElement): boolean {
    if (this.#trail.length >= this.#settings.maxDepth) {
      this.#tooDeep = true;
      const message = `is nested more than ${this.#settings.maxDepth} elements deep, or contains itself`;
      this.#problems.push({ path: "", message });
      return false;
    }
    if (!isRecord(node)) {
      this.#report("", "must be an element, { name, attributes, children }");
      return false;
    }
    const before = this.#problems.length;
    if (!isText(node.name)) this.#report("name", "must be a string");
    if (node.attributes !== undefined && !isRecord(node.attributes)) this.#report("attributes", "must be an object");
    if (node.children !== undefined && !Array.isArray(node.children)) this.#report("children", "must be an array");
    for (const key in node) {
      if (key !== "name" && key !== "attributes" && key !== "children") this.#report(key, "is not a key of an element");
    }
    return this.#problems.length === before;
  }

  #report(key: string, message: string): void {
    const steps = this.#trail.map((index) => `children[${index}]`);
    this.#problems.push({ path: (key === "" ? steps : [...steps, key]).join("."), message });
  }
}

export function endTag({ name, inner }: Pieces, outer: Context): string {
  return `${inner.margin === "" ? "" : outer.margin}</${name}>`;
}

export function unclosedStartTag(pieces: Pieces, declarations: string): string {
  return `<${pieces.name}${pieces.defaultDeclaration}${declarations}${pieces.attributes}`;
}

function join(pieces: Pieces, declarations: string, outer: Context): string {
  const start = unclosedStartTag(pieces, declarations);
  return pieces.content === undefined ? `${start}/>` : `${start}>${pieces.content}${endTag(pieces, outer)}`;
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}

function isUnprefixed(node: XmlNode): boolean {
  return !isText(node) && isText(node?.name) && prefixOf(node.name) === "";
}

// The tag rules out arrays, Maps and Dates, whose contents would be lost without a word.
function isRecord(value: unknown): boolean {
  return Object.prototype.toString.call(value) === "[object Object]";
}
