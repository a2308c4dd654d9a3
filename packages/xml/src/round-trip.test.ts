import fc from "fast-check";
import { expect, test } from "vitest";
import { append, expanded, parse } from "../test/parse.js";
import { allowed, anyText } from "../test/text.js";
import { element, streamXml, writeXml } from "./index.ts";

const RUNS = { seed: 4287, numRuns: 300 };
const encoding = fc.constantFrom("utf-8", "ascii");
const uri = fc.constantFrom("urn:1", "urn:2", "urn:3?a&b");
const bindings = { xmlns: fc.oneof(uri, fc.constant("")), "xmlns:a": uri, "xmlns:a2": uri };
const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    name: fc.constantFrom("x", "y", "a:x", "a2:x"),
    attributes: fc.record({ ...bindings, k: anyText, "a:k": anyText, "a2:m": anyText }, { requiredKeys: [] }),
    children: fc.array(fc.oneof({ maxDepth: 4 }, anyText, tie("tree")), { maxLength: 3 }),
  }),
}));
const document = tree.map((root) => ({
  ...root,
  attributes: { "xmlns:a": "urn:1", "xmlns:a2": "urn:2", ...root.attributes },
}));

/** What a parser should make of a node. */
function meaning(node, outer = {}) {
  if (typeof node === "string") return allowed(node);
  const scope = { ...outer, ...node.attributes };
  const resolve = (name, otherwise?) => {
    const [local, prefix] = name.split(":").reverse();
    return expanded({ local, uri: prefix ? scope[`xmlns:${prefix}`] : otherwise });
  };
  const attributes = Object.entries(node.attributes).filter(([key]) => !key.startsWith("xmlns"));
  return {
    name: resolve(node.name, scope.xmlns),
    attributes: Object.fromEntries(attributes.map(([key, value]) => [resolve(key), allowed(value)])),
    children: node.children.map((child) => meaning(child, scope)).reduce(append, []),
  };
}

test("any text is read back from content and attributes, however it is indented", () => {
  const property = fc.property(anyText, encoding, (text, encoding) => {
    const xml = writeXml(element("r", {}, element("t", { a: text }, [text, element("b", {}, element("i"))])), {
      encoding,
    });
    const [, read] = parse(xml).children;
    expect(read).toEqual(meaning(element("t", { a: text }, [text, element("b", {}, element("i"))])));
    if (encoding === "ascii") expect(Buffer.byteLength(xml)).toBe(xml.length);
  });
  fc.assert(property, RUNS);
});

test("any tree is read back with the same names, namespaces and text", () => {
  const property = fc.property(document, encoding, (root, encoding) => {
    expect(parse(writeXml(root, { encoding, indent: 0 }))).toEqual(meaning(root));
  });
  fc.assert(property, RUNS);
});

test("a stream means what the whole tree means", async () => {
  const property = fc.asyncProperty(document, fc.array(tree, { maxLength: 3 }), async (root, more) => {
    let xml = "";
    for await (const chunk of streamXml(root, more, { indent: 0 })) xml += chunk;
    expect(parse(xml)).toEqual(meaning({ ...root, children: [...root.children, ...more] }));
  });
  await fc.assert(property, RUNS);
});
