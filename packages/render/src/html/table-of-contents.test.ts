import { expect, test } from "vitest";
import { Markdown } from "../markdown/markdown.ts";
import { tableOfContents } from "./table-of-contents.ts";

const item = (id: string, words = id, below = "") => `<li><a href="#${id}">${words}</a>${below}</li>\n`;
const list = (...items: string[]) => `<ol>\n${items.join("")}</ol>`;

test.each([
  ["Text.", null],
  ["<h2>No id</h2>\n\n## ![](a.png)\n\n    ## code", null],
  ["## a\n## a", list(item("a"), item("a-1", "a"))],
  ["## a\n### b\n#### c\n### d\n## e", list(item("a", "a", list(item("b"), item("d"))), item("e"))],
  ["# a\n#### b", list(item("a", "a", list(item("b"))))],
  ["### a\n### b\n## c", list(item("a"), item("b"), item("c"))],
  ["## *a* `<b>` {#c}", list(item("c", "<em>a</em> <code>&lt;b&gt;</code>"))],
  ["## [a](b)[^1] ![c](d.png) {#e}\n\n[^1]: f", list(item("e", "a"))],
  ['<h2 id="a&amp;&quot;"><span id="b">c</span></h2>', list(item("a&amp;&quot;", "<span>c</span>"))],
  ['<h2 id="a">a<audio src="b.mp3"></audio></h2>', list(item("a"))],
])("of %j", async (text, expected) => {
  expect(tableOfContents(await new Markdown().render(text))).toBe(expected);
});
