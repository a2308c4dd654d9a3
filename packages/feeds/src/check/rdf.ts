import { Report } from "../report.ts";
import { attributeOf, isElement, type Node } from "../xml/node.ts";

// In RDF/XML, elements that stand for resources and elements that stand for their properties alternate ("striping").

// These may lack a prefix, for the sake of old documents (RDF/XML §6.1.4).
const BARE_ATTRIBUTES = ["ID", "about", "resource", "parseType", "type"];

/** Checks that an RSS 1.0 document has the structure of RDF/XML. RSS 1.0's own vocabulary is left to the reader. */
export function checkRdf(root: Node, report: Report): void {
  checkOnlyElements(root, report);
  for (const child of root.children.filter(isElement)) checkResource(child, report);
}

/** Whether an element could stand in RDF/XML as a property of a resource. */
export function isRdfProperty(node: Node): boolean {
  const report = new Report();
  checkProperty(node, report);
  return report.warnings().length === 0;
}

function checkResource(node: Node, report: Report): void {
  checkNames(node, report);
  if (rdfAttribute(node, "resource") !== undefined)
    fault(node, "is a resource, so it takes rdf:about, not rdf:resource", report);
  checkProperties(node, report);
}

function checkProperties(node: Node, report: Report): void {
  checkOnlyElements(node, report);
  for (const child of node.children.filter(isElement)) checkProperty(child, report);
}

function checkProperty(node: Node, report: Report): void {
  checkNames(node, report);
  if (rdfAttribute(node, "about") !== undefined) fault(node, "is a property, so it cannot have rdf:about", report);
  const parseType = rdfAttribute(node, "parseType");
  const elements = node.children.filter(isElement);
  // Only an empty property may describe its value in attributes.
  const describing = Object.keys(node.attributes).find((name) => {
    const key = name.includes(":") ? node.scope.resolve(name).key : `rdf:${name}`;
    return !/^(?:xml:|rdf:(?:ID|parseType|datatype)$)/.test(key);
  });
  if (describing && (parseType !== undefined || node.children.length > 0)) {
    fault(node, `has content, so it cannot have the attribute ${describing}`, report);
  }
  if (parseType === "Resource") checkProperties(node, report);
  else if (parseType === "Collection" || (parseType === undefined && elements.length > 0)) {
    if (parseType === undefined && elements.length > 1)
      fault(node, "holds several elements, so it needs an rdf:parseType", report);
    checkOnlyElements(node, report);
    for (const child of elements) checkResource(child, report);
  }
}

function checkNames(node: Node, report: Report): void {
  if (node.namespace === "") fault(node, "is in no namespace", report);
  for (const name in node.attributes) {
    if (!name.includes(":") && !BARE_ATTRIBUTES.includes(name))
      fault(node, `has the attribute ${name}, which is in no namespace`, report);
  }
}

function checkOnlyElements(node: Node, report: Report): void {
  if (node.children.some((child) => !isElement(child) && child.trim() !== ""))
    fault(node, "holds text where RDF allows only elements", report);
}

function rdfAttribute(node: Node, name: string): string | undefined {
  return attributeOf(node, `rdf:${name}`) ?? node.attributes[name];
}

function fault(node: Node, message: string, report: Report): void {
  report.violation(node, `<${node.name}> ${message}`, { specification: "RDF/XML", section: "Grammar" });
}
