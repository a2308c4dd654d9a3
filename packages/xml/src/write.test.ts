import { describe, expect, test } from "vitest";
import { parse } from "../test/parse.js";
import { checkXml, element, streamXml, writeXml, XmlError } from "./index.ts";

const body = (root, options?) => writeXml(root, options).split("\n").slice(1, -1).join("\n");
const flat = (root) => body(root, { indent: 0 });

describe("layout", () => {
  test("elements are indented, but nothing inside mixed content is", () => {
    const mixed = element("p", {}, ["a ", element("b", {}, [element("i")])]);
    expect(writeXml(element("r", { n: 1, no: undefined }, [element("s", {}, [mixed, false, null, undefined])]))).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<r n="1">\n  <s>\n    <p>a <b><i/></b></p>\n  </s>\n</r>\n',
    );
  });

  test("empty text and xml:space stop indentation", () => {
    expect(body(element("r", {}, ["", element("a")]))).toBe("<r><a/></r>");
    expect(body(element("r", { "xml:space": "preserve" }, element("a")))).toBe('<r xml:space="preserve"><a/></r>');
  });

  test("the indent can be changed", () => {
    expect(body(element("r", {}, element("a")), { indent: 4 })).toBe("<r>\n    <a/>\n</r>");
  });

  test("200,000 children are written", () => {
    const children = Array.from({ length: 200_000 }, () => element("a"));
    expect(flat(element("r", {}, children))).toHaveLength(800_007);
  });
});

describe("text", () => {
  test("quotes and white space are protected where a parser would change them", () => {
    expect(flat(element("r", { a: '"\t\n\r<&' }, '"\t\r]]>'))).toBe(
      '<r a="&quot;&#9;&#10;&#13;&lt;&amp;">"\t&#13;]]&gt;</r>',
    );
  });

  test("ASCII output refers to whole code points", () => {
    expect(writeXml(element("r", { a: "é" }, "🐟"), { encoding: "ascii" })).toBe(
      '<?xml version="1.0" encoding="US-ASCII"?>\n<r a="&#233;">&#128031;</r>\n',
    );
  });

  test("long markup is a CDATA section, unless that would change it", () => {
    const long = "<p>".repeat(400);
    expect(flat(element("r", {}, long))).toBe(`<r><![CDATA[${long}]]></r>`);
    expect(flat(element("r", {}, `${long}\r`))).not.toContain("CDATA");
    expect(parse(writeXml(element("r", {}, `${long}]]\b>`))).children).toEqual([`${long}]]>`]);
  });
});

describe("namespaces", () => {
  test("a prefix is declared once, on the root, and only if it is used", () => {
    const child = element("a:x", { "xmlns:a": "urn:a" });
    expect(flat(element("r", { xmlns: "urn:r", "xmlns:u": "urn:unused" }, [child, child]))).toBe(
      '<r xmlns="urn:r" xmlns:a="urn:a"><a:x/><a:x/></r>',
    );
  });

  test("a namespace gets one prefix, and a prefix one namespace", () => {
    const children = [
      element("a:x", { "xmlns:a": "urn:1" }),
      element("b:x", { "xmlns:b": "urn:1" }),
      element("a:x", { "xmlns:a": "urn:2" }),
    ];
    expect(flat(element("r", {}, children))).toBe('<r xmlns:a="urn:1" xmlns:a2="urn:2"><a:x/><a:x/><a2:x/></r>');
  });

  test("an element of the default namespace loses its prefix, and an attribute keeps it", () => {
    expect(flat(element("r", { xmlns: "urn:r" }, element("p:x", { "xmlns:p": "urn:r", "p:a": "1" })))).toBe(
      '<r xmlns="urn:r" xmlns:p="urn:r"><x p:a="1"/></r>',
    );
  });

  test("a prefixed root declares the default for its children", () => {
    expect(flat(element("rdf:RDF", { "xmlns:rdf": "urn:rdf", xmlns: "urn:rss" }, element("item")))).toBe(
      '<rdf:RDF xmlns="urn:rss" xmlns:rdf="urn:rdf"><item/></rdf:RDF>',
    );
  });
});

describe("problems", () => {
  test.each([
    [element("1st"), "name", "not an XML name"],
    [element("a:b:c"), "name", "not an XML name"],
    [element(""), "name", "not an XML name"],
    [element("a:b"), "name", "needs an xmlns:a"],
    [element("xmlns:b"), "name", "needs an xmlns:xmlns"],
    [element("r", { "a b": "" }), "attributes.a b", "not an XML name"],
    [element("r", { a: Number.NaN }), "attributes.a", "finite number"],
    [element("r", { a: null }), "attributes.a", "finite number"],
    [element("r", { "xmlns:a": "" }), "attributes.xmlns:a", "not empty"],
    [element("r", { "xmlns:a": "urn:\b" }), "attributes.xmlns:a", "not a namespace URI"],
    [element("r", { "xmlns:xml": "urn:a" }), "attributes.xmlns:xml", "only with each other"],
    [element("r", { "xmlns:a": "urn:a", "xmlns:b": "urn:a", "a:x": 1, "b:x": 2 }), "attributes.b:x", "repeats"],
    [element("r", {}, ["text", element("a", {}, [7])]), "children[1].children[0]", "must be an element"],
    [{ name: "r", childern: [] }, "childern", "not a key"],
    [{ name: "r", attributes: new Map() }, "attributes", "must be an object"],
    [null, "", "must be an element"],
  ])("%j is refused", (root, path, message) => {
    expect(checkXml(root)).toEqual([{ path, message: expect.stringContaining(message) }]);
    expect(() => writeXml(root)).toThrow(XmlError);
  });

  test("a name outside ASCII is refused only in ASCII output", () => {
    expect(flat(element("café"))).toBe("<café/>");
    expect(() => writeXml(element("café"), { encoding: "ascii" })).toThrow("cannot be written in ASCII");
  });

  test("a tree that contains itself is refused", () => {
    const root = { name: "r", children: [] };
    root.children.push(root, root);
    expect(checkXml(root)).toEqual([{ path: "", message: expect.stringContaining("contains itself") }]);
  });

  test("bad options are listed", () => {
    const problems = checkXml(element("r"), { indent: -1, encoding: "latin1", pretty: true });
    expect(problems.map(({ path }) => path)).toEqual(["options.pretty", "options.encoding", "options.indent"]);
  });
});

describe("streamXml", () => {
  test("a prefix that the root does not bind is declared on each child that uses it", async () => {
    const more = [element("a:x"), element("x", {}, element("a:y", { "xmlns:a": "urn:other" }))];
    const chunks = [];
    for await (const chunk of streamXml(element("r", { "xmlns:a": "urn:a" }, element("h")), more)) chunks.push(chunk);
    expect(chunks).toEqual([
      '<?xml version="1.0" encoding="UTF-8"?>\n<r xmlns:a="urn:a">\n  <h/>',
      "\n  <a:x/>",
      '\n  <x xmlns:a2="urn:other">\n    <a2:y/>\n  </x>',
      "\n</r>\n",
    ]);
  });

  test("a bad child throws with its index", async () => {
    const stream = streamXml(element("r", {}, element("h")), [element("<")]);
    await stream.next();
    await expect(stream.next()).rejects.toMatchObject({ problems: [{ path: "children[1].name" }] });
  });
});
