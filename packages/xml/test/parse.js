import { SaxesParser } from "saxes";

const XMLNS = "http://www.w3.org/2000/xmlns/";

/** A name as `{namespace}local`, so that prefixes do not matter. */
export const expanded = ({ uri, local }) => (uri ? `{${uri}}${local}` : local);

/** Reads a document, by way of UTF-8 bytes, with a parser that shares no code with the writer. */
export function parse(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const open = [{ children: [] }];
  parser.on("opentag", (tag) => {
    const attributes = Object.values(tag.attributes).filter(({ uri }) => uri !== XMLNS);
    const node = {
      name: expanded(tag),
      attributes: Object.fromEntries(attributes.map((attribute) => [expanded(attribute), attribute.value])),
      children: [],
    };
    open.at(-1).children.push(node);
    open.push(node);
  });
  parser.on("closetag", () => open.pop());
  for (const event of ["text", "cdata"]) parser.on(event, (text) => append(open.at(-1).children, text));
  parser.write(Buffer.from(xml).toString()).close();
  return open[0].children.find((node) => node.name);
}

/** Adds a node, joining neighbouring text as a parser does. */
export function append(nodes, node) {
  if (typeof node === "string" && typeof nodes.at(-1) === "string") nodes[nodes.length - 1] += node;
  else if (node !== "") nodes.push(node);
  return nodes;
}
