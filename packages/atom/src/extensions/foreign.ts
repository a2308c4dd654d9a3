import { checkXml, element, type XmlAttributes, type XmlElement, type XmlNode, type XmlProblem } from "@mismiy/xml";
import type { Cursor } from "../input/cursor.ts";
import { describe, kindOf } from "../input/describe.ts";
import type { Fields } from "../input/fields.ts";
import { ATOM } from "../namespaces.ts";

// With the Atom elements around it, this stays under the 256 levels at which libxml2 gives up.
const MAX_DEPTH = 200;

/** Why `tree` could not be written. It is checked on its own, so it must bind every prefix that it uses. */
export function xmlProblems(tree: unknown, at: Cursor): XmlProblem[] {
  return checkXml(tree as XmlElement, { maxDepth: MAX_DEPTH, encoding: at.reading.encoding });
}

/** The namespace of an element, given the `xmlns` attributes in force at it. */
export function namespaceOf(name: string, bindings: XmlAttributes | undefined): unknown {
  const colon = name.indexOf(":");
  return bindings?.[colon < 0 ? "xmlns" : `xmlns:${name.slice(0, colon)}`];
}

/** Readies foreign XML to be written as it is: not indented, and not drawn into Atom's default namespace. */
export function verbatim(node: XmlNode): XmlNode {
  if (typeof node === "string") return node;
  const { name, attributes, children = [] } = node;
  // The writer adds no white space to an element that holds text, even empty text.
  return element(name, { ...attributes, xmlns: attributes?.xmlns ?? "" }, children.length > 0 ? ["", ...children] : []);
}

export function xmlElement(value: unknown, at: Cursor): XmlElement | undefined {
  const problems = xmlProblems(value, at);
  for (const { path, message } of problems) at.child(path).error(message);
  return problems.length > 0 ? undefined : (verbatim(value as XmlElement) as XmlElement);
}

/** Reads `extensions` (RFC 4287 §6.4). */
export function extensionElements(fields: Fields): (XmlElement | undefined)[] {
  return fields.list("extensions", extensionElement, "6.4");
}

function extensionElement(value: unknown, at: Cursor): XmlElement | undefined {
  const tree = xmlElement(value, at);
  if (tree && namespaceOf(tree.name, tree.attributes) === ATOM) return at.error("must not be in the Atom namespace");
  return tree;
}

/** Reads `attributes`. Those without a namespace are Atom's own to define (RFC 4287 §2). */
export function foreignAttributes(value: unknown, at: Cursor): XmlAttributes | undefined {
  if (kindOf(value) !== "Object") return at.error(`must be an object, not ${describe(value)}`);
  const attributes = Object.fromEntries(Object.entries(value as XmlAttributes).filter(([, it]) => it !== undefined));
  const before = at.reading.problems.length;
  for (const key of Object.keys(attributes)) {
    if (key === "xml:lang" || key === "xml:base") at.child(key).error(`must be given as "${key.slice("xml:".length)}"`);
    else if (!key.includes(":")) at.child(key).error("needs a prefix, and an xmlns:prefix attribute that binds it");
  }
  for (const { path, message } of xmlProblems(element("holder", attributes), at)) {
    at.child(path.slice("attributes.".length)).error(message);
  }
  return at.reading.problems.length === before ? attributes : undefined;
}
