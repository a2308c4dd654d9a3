import type { Category, Person } from "@mismiy/atom";
import type { ParsedText } from "../model.ts";
import { W3C_DATE } from "../values/date.ts";
import type { Context } from "../values/iri.ts";
import { personFrom } from "../values/person.ts";
import { isElement, type Node, takeAll, takeOne, valueIn } from "../xml/node.ts";
import { takeDate } from "./common.ts";
import { readUntypedText } from "./text.ts";

// A caller takes these only when the format's own element is missing, so the rest stay as extensions.

export function takeModified(node: Node, context: Context): string | undefined {
  return takeDate(node, "dcterms:modified", W3C_DATE, context) ?? takeDate(node, "dc:date", W3C_DATE, context);
}

export function takeIssued(node: Node, context: Context): string | undefined {
  return takeDate(node, "dcterms:issued", W3C_DATE, context);
}

export function takeSubjects(node: Node): Category[] {
  return takeValues(node, "dc:subject").map((term) => ({ term }));
}

/** Takes people who are given as text, as they are in RSS and in Dublin Core. */
export function takePeople(node: Node, key: string): Person[] {
  return takeValues(node, key).map(personFrom);
}

export function takeUntyped(
  parent: Node,
  key: string,
  kind: "text" | "html",
  context: Context,
): ParsedText | undefined {
  const node = takeOne(parent, key, context.report);
  return node && readUntypedText(node, kind, context);
}

function takeValues(node: Node, key: string): string[] {
  const lists = takeAll(node, key, valuesIn);
  return lists.length > 1 ? lists.flat() : (lists[0] ?? []);
}

/** One value, or those of an RDF list, or the `name` in a structure such as Atom's. */
function valuesIn(node: Node): string[] {
  const elements = node.children.filter(isElement);
  const name = elements.find(({ local }) => local === "name");
  if (name) return valuesIn(name);
  if (elements.length > 0 && elements.every(({ key }) => key.startsWith("rdf:"))) return elements.flatMap(valuesIn);
  const value = valueIn(node);
  return value === undefined ? [] : [value];
}
