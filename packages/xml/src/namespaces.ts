import { dropForbidden } from "./escape.ts";

export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

/** The bindings that the input has made at some element. The prefix "" is the default namespace. */
export interface Scope {
  readonly bindings: ReadonlyMap<string, string>;
  readonly parent?: Scope;
}

export const DOCUMENT_SCOPE: Scope = {
  bindings: new Map([
    ["", ""],
    ["xml", XML_NAMESPACE],
  ]),
};

export function lookUp(scope: Scope, prefix: string): string | undefined {
  return scope.bindings.get(prefix) ?? (scope.parent && lookUp(scope.parent, prefix));
}

export function isDeclaration(attribute: string): boolean {
  return attribute === "xmlns" || attribute.startsWith("xmlns:");
}

/** Why `prefix` cannot be bound to `uri` (Namespaces in XML §3), or undefined if it can. */
export function bindingFault(prefix: string, uri: string): string | undefined {
  if (prefix === "xmlns" || uri === XMLNS_NAMESPACE) return "the xmlns prefix and its namespace cannot be declared";
  if ((prefix === "xml") !== (uri === XML_NAMESPACE)) return "the xml prefix and its namespace go only with each other";
  if (prefix !== "" && uri === "") return "a prefix needs a namespace that is not empty";
  if (/[\s<>"{}|\\^`]/.test(uri) || dropForbidden(uri) !== uri) return `${JSON.stringify(uri)} is not a namespace URI`;
  return undefined;
}

/** The prefixes of the output: one for each namespace, whatever the input called it in different places. */
export class Prefixes {
  /** Prefix by namespace, in order of first use, for those that an outer table has not declared already. */
  readonly own: Map<string, string> = new Map();
  // For each prefix in use, the last number tried after it, so that many clashes stay linear.
  readonly #taken = new Map<string, number>();
  readonly #outer: Prefixes | undefined;

  constructor(outer?: Prefixes) {
    this.#outer = outer;
  }

  use(uri: string, wanted: string): string {
    if (uri === XML_NAMESPACE) return "xml";
    const known = this.#outer?.own.get(uri) ?? this.own.get(uri);
    if (known !== undefined) return known;
    let prefix = wanted;
    let number = this.#taken.get(wanted) ?? 1;
    while (this.#isTaken(prefix)) prefix = `${wanted}${++number}`;
    this.#taken.set(prefix, 1).set(wanted, number);
    this.own.set(uri, prefix);
    return prefix;
  }

  #isTaken(prefix: string): boolean {
    return this.#taken.has(prefix) || (this.#outer ? this.#outer.#isTaken(prefix) : false);
  }
}
