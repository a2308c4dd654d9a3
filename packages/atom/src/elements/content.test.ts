import { expect, test } from "vitest";
import { withEntry } from "../../test/examples.js";
import { validateFeed, writeFeed } from "../index.ts";

const written = (content) => /<content[^>]*>(.*)<\/content>/s.exec(writeFeed(withEntry({ content, summary: "s" })))[1];
const xhtml = (value) => ({ type: "xhtml", value });

test.each([
  ["<b>a</b><i>b</i>", "<b>a</b><i>b</i>"],
  ["<p></p><br />", "<p></p><br/>"],
  ["a<!-- note --><?pi x?><![CDATA[<&]]>&#x1F41F;&apos;", "a&lt;&amp;🐟'"],
  ["<a  href = 'x\"y'\n>z</a >", '<a href="x&quot;y">z</a>'],
  ['<h:p xmlns:h="http://www.w3.org/1999/xhtml" xml:lang="fr">a</h:p>', '<p xml:lang="fr">a</p>'],
  ["<\bp>a</p>", "<p>a</p>"],
  ["", ""],
])("the XHTML %j is written as %j", (value, expected) => {
  expect(written(xhtml(value))).toBe(`<div xmlns="http://www.w3.org/1999/xhtml">${expected}</div>`);
});

test.each([
  ["a\n <p>b", "<p> is never closed, at line 2, column 2"],
  ["<b><i></b></i>", "</b> comes while <i> is open"],
  ["</div></content>", "</div> closes nothing"],
  ["a < b", "write &lt;"],
  ["R&D", "write &amp;"],
  ["&nbsp;", "&nbsp; is not an entity"],
  ["&#8;", "XML forbids"],
  ["&#x110000;", "XML forbids"],
  ["<input checked/>", 'needs name="value"'],
  ['<p a="1" a="2"/>', "two a attributes"],
  ["<!DOCTYPE html>", "starts no element"],
  ["<!-- open", "has no -->"],
  ["<o:p/>", "needs an xmlns:o"],
  ["<1/>", "not an XML name"],
  ['<p><svg xmlns="http://www.w3.org/2000/svg"/></p>', "<svg>, which is outside the XHTML namespace"],
  ['<p xmlns=""/>', "outside the XHTML namespace"],
])("the XHTML %j is refused", (value, message) => {
  expect(validateFeed(withEntry({ content: xhtml(value) }))).toMatchObject([
    { path: "entries[0].content.value", section: "3.1.1.3", message: expect.stringContaining(message) },
  ]);
});

test("deep XHTML is a problem, not a stack overflow", () => {
  const value = "<b>".repeat(20_000) + "</b>".repeat(20_000);
  expect(() => written(xhtml(value))).toThrow("nested more than 200");
});

test("XML content is not indented, and stays out of the Atom namespace", () => {
  const expected = '<a xmlns=""><b/></a>';
  expect(written({ type: "text/XML; charset=utf-8", value: '<?xml version="1.0"?><a><b/></a>' })).toBe(expected);
  expect(written({ type: "application/a+xml", value: { name: "a", children: [{ name: "b" }] } })).toBe(expected);
});

test.each([0, 1, 2, 6144, 200_000])("%i bytes are written as base64", (length) => {
  const value = Uint8Array.from({ length }, (_, index) => index * 7);
  expect(written({ type: "image/png", value })).toBe(Buffer.from(value).toString("base64"));
});
