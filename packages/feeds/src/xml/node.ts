import type { Report, Rule } from "../report.ts";
import type { Name, Scope } from "./scope.ts";

/** An element of the source. */
export interface Node extends Name {
  readonly attributes: Readonly<Record<string, string>>;
  children: (Node | string)[];
  readonly scope: Scope;
  readonly offset: number;
  ending: "end tag" | "self" | "none";
  /** Set once the element has a place in the model. What is left becomes extensions. */
  taken: boolean;
}

export function isElement(child: Node | string): child is Node {
  return typeof child !== "string";
}

/** The direct children with a key such as `dc:creator`, whatever prefix the source uses. */
export function childrenOf(parent: Node, key: string): Node[] {
  const found: Node[] = [];
  for (const child of parent.children) if (typeof child !== "string" && child.key === key) found.push(child);
  return found;
}

/** Takes and reads all such children, leaving out those that give nothing. */
export function takeAll<T>(parent: Node, key: string, read: (child: Node) => T | undefined): T[] {
  const results: T[] = [];
  for (const child of parent.children) {
    if (typeof child === "string" || child.key !== key) continue;
    child.taken = true;
    const result = read(child);
    if (result !== undefined) results.push(result);
  }
  return results;
}

/** Takes a child that may appear once. Of several, the last wins. */
export function takeOne(parent: Node, key: string, report: Report, rule?: Rule): Node | undefined {
  let found: Node | undefined;
  for (const child of parent.children) {
    if (typeof child === "string" || child.key !== key) continue;
    if (found) {
      const message = `<${parent.name}> has more than one <${child.name}>; the last was kept`;
      report.notAtom(child, message, rule ?? ruleFor(parent));
    }
    child.taken = true;
    found = child;
  }
  return found;
}

/** The section of RFC 4287 that says which children an element has. */
export function ruleFor({ local }: Node): Rule {
  if (local === "feed") return "4.1.1";
  if (local === "source") return "4.2.11";
  return local === "author" || local === "contributor" ? "3.2" : "4.1.2";
}

/** All the text within an element. */
export function textOf({ children }: Node): string {
  let text = "";
  for (const child of children) text += typeof child === "string" ? child : textOf(child);
  return text;
}

/** The trimmed text, or undefined if there is none. */
export function valueIn(node: Node | undefined): string | undefined {
  return (node && textOf(node).trim()) || undefined;
}

/** The value of an attribute with a key such as `rdf:about`. */
export function attributeOf({ attributes, scope }: Node, key: string): string | undefined {
  for (const name in attributes) if (name.includes(":") && scope.resolve(name).key === key) return attributes[name];
  return undefined;
}

/** The number of levels of elements, this one included. */
export function depthOf({ children }: Node): number {
  let deepest = 0;
  for (const child of children) if (typeof child !== "string") deepest = Math.max(deepest, depthOf(child));
  return deepest + 1;
}
