import type { XmlElement, XmlNode } from "@mismiy/atom";

/** The elements with this local name, in a namespace that fits. Exports bind their prefixes in many ways. */
export function elementsNamed(nodes: readonly XmlNode[] | undefined, local: string, namespace = /(?:)/): XmlElement[] {
  return (nodes ?? []).filter((node): node is XmlElement => {
    if (typeof node === "string" || node.name.slice(node.name.indexOf(":") + 1) !== local) return false;
    const prefix = node.name.slice(0, Math.max(0, node.name.indexOf(":")));
    return namespace.test(String(node.attributes?.[prefix ? `xmlns:${prefix}` : "xmlns"] ?? ""));
  });
}

/** The text of the first such element; empty if there is none. */
export function textIn(nodes: readonly XmlNode[] | undefined, local: string, namespace?: RegExp): string {
  const [found] = elementsNamed(nodes, local, namespace);
  return (found?.children ?? [])
    .filter((child) => typeof child === "string")
    .join("")
    .trim();
}
