import { element, type XmlAttributes, type XmlElement, type XmlNode } from "@mismiy/xml";
import { namespaceOf, xmlProblems } from "../extensions/foreign.ts";
import type { Cursor } from "../input/cursor.ts";
import { string } from "../input/values.ts";
import { XHTML } from "../namespaces.ts";
import { parseMarkup } from "../syntax/markup.ts";

/** Reads a string of markup as nodes that are safe to write. */
export function markupNodes(value: unknown, at: Cursor): XmlNode[] | undefined {
  const markup = string(value, at);
  if (markup === undefined) return undefined;
  const parsed = parseMarkup(markup);
  if ("fault" in parsed) return at.error(`is not well-formed XML: ${parsed.fault}`);
  const problems = xmlProblems(element("holder", {}, parsed.nodes), at);
  for (const { path, message } of problems) at.error(path === "" ? message : `is not well-formed XML: ${message}`);
  return problems.length > 0 ? undefined : parsed.nodes;
}

/** Reads markup into the `div` that wraps XHTML (RFC 4287 §3.1.1.3). */
export function xhtmlDiv(value: unknown, at: Cursor): XmlElement | undefined {
  const nodes = markupNodes(value, at);
  if (!nodes) return undefined;
  // The empty text stops the writer from indenting, which would put spaces between inline elements.
  const div = element("div", { xmlns: XHTML }, ["", ...nodes]);
  const stranger = firstStranger(div, []);
  return stranger ? at.error(`holds <${stranger}>, which is outside the XHTML namespace; use the type "html"`) : div;
}

function firstStranger(node: XmlElement, outer: readonly (XmlAttributes | undefined)[]): string | undefined {
  const scopes = [node.attributes, ...outer];
  const binding = scopes.find((attributes) => namespaceOf(node.name, attributes) !== undefined);
  if (namespaceOf(node.name, binding) !== XHTML) return node.name;
  for (const child of node.children ?? []) {
    const found = typeof child === "string" ? undefined : firstStranger(child, scopes);
    if (found) return found;
  }
  return undefined;
}
