import { expect, test } from "vitest";
import { findLinks } from "../html/urls.ts";
import { Markdown } from "./markdown.ts";

const markdown = new Markdown();
const render = async (text) => (await markdown.render(text)).replaceAll(">\n", ">");
const task = (state, words) =>
  `<li class="task-list-item"><label><input type="checkbox" ${state}> ${words}</label></li>`;
const LET = '<span class="hljs-keyword">let</span> a\n';

test.each([
  ["", ""],
  ['~~a~~ <kbd>b</kbd> "c" -- {{d}}', "<p><s>a</s> <kbd>b</kbd> &quot;c&quot; -- {{d}}</p>"],
  ["| a |\n| - |\n| b |", "<table><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table>"],
  ["- [ ] a\n- [X] *b*", `<ul>${task("disabled", "a")}${task("disabled checked", "<em>b</em>")}</ul>`],
  ["- \\[x] a\n- [x](b) c", '<ul><li>[x] a</li><li><a href="b">x</a> c</li></ul>'],
  ["## A *b* {#own}", '<h2 id="own">A <em>b</em></h2>'],
  ["## A \\{#b}", '<h2 id="a-b">A {#b}</h2>'],
  ["## A {: #b }", '<h2 id="b">A</h2>'],
  ["## A { .c #b .d }", '<h2 class="c d" id="b">A</h2>'],
  ["## A {#b #c}", '<h2 id="a-b-c">A {#b #c}</h2>'],
  ["## A {#b or c}", '<h2 id="a-b-or-c">A {#b or c}</h2>'],
  ["## A {.c}", '<h2 id="a-c">A {.c}</h2>'],
  ["## Day one { #arrival }", '<h2 id="arrival">Day one</h2>'],
  ["## *A*  {#हिंदी\t} ##", '<h2 id="हिंदी"><em>A</em></h2>'],
  ["## A \\{ #b }", '<h2 id="a--b-">A { #b }</h2>'],
  ["## A { \\#b }", '<h2 id="a--b-">A { #b }</h2>'],
  ["**注意：**请先备份。", "<p><strong>注意：</strong>请先备份。</p>"],
  ["これは**「重要」**です。", "<p>これは<strong>「重要」</strong>です。</p>"],
  ["*스크립트(script)*는 ~~旧。~~新", "<p><em>스크립트(script)</em>는 <s>旧。</s>新</p>"],
  ["**Note:**text a_b_c", "<p>**Note:**text a_b_c</p>"],
  ["```js\nlet a\n```", `<pre><code class="language-js">${LET}</code></pre>`],
  ["```JS {linenos=true}\nlet a\n```", `<pre><code class="language-JS">${LET}</code></pre>`],
  ["> ```js:a.js\n> let a\n> ```", `<blockquote><pre><code class="language-js:a.js">${LET}</code></pre></blockquote>`],
  ["```constructor\n<a\n```", '<pre><code class="language-constructor">&lt;a\n</code></pre>'],
  [
    "a[^n]\n\n[^n]: b",
    '<p>a<sup class="footnote-ref"><a href="#fn1" id="fnref1">[1]</a></sup></p><hr class="footnotes-sep">' +
      '<section class="footnotes"><ol class="footnotes-list"><li id="fn1" class="footnote-item">' +
      '<p>b <a href="#fnref1" class="footnote-backref">↩\uFE0E</a></p></li></ol></section>',
  ],
])("%j is rendered", async (text, html) => {
  expect(await render(text)).toBe(html);
});

test.each([
  ["# What's `new`?\n# 日本語\n# 🎉", ["whats-new", "日本語", "section"]],
  ["# A\n# A\n# constructor", ["a", "a-1", "constructor"]],
  ["# A\n# B {#a}", ["a-1", "a"]],
  ["# fn1\n# fnref1\n# fn2\na^[b]", ["fn1-1", "fnref1-1", "fn2", "fnref1", "fn1"]],
  ["Two\nlines\n===", ["two-lines"]],
])("the headings of %j get the ids %j", async (text, ids) => {
  expect([...findLinks(await render(text)).anchors]).toEqual(ids);
});

test("very long code is left plain", async () => {
  const code = "let a\n".repeat(10_000);
  expect(await render(`~~~js\n${code}~~~`)).toBe(`<pre><code class="language-js">${code}</code></pre>`);
});

test("a plugin gets its options, and the ids that it sets are kept", async () => {
  const plugin = (parser, id) => parser.core.ruler.push("id", ({ tokens }) => tokens[0].attrSet("id", id));
  expect(await new Markdown([[plugin, "b"]]).render("# A\n# B")).toBe('<h1 id="b">A</h1>\n<h1 id="b-1">B</h1>\n');
});
