import { Markdown } from "@mismiy/render";
import { expect, test } from "vitest";
import { MarkdownWriter } from "./to-markdown.ts";

const convert = async (html, hasSignificantNewlines = false) =>
  (await new MarkdownWriter().convert(html, hasSignificantNewlines)).trimEnd();

test.each([
  ["<h2>A {: .c #b}</h2>", "## A \\{: .c #b}"],
  ["<h2>A { #b }</h2>", "## A \\{ #b }"],
  ['<h2 id="a-b">A b</h2><h3 id="own">C</h3>', "## A b\n\n### C {#own}"],
  [
    '<p><b>a</b> <i>b</i> <s>c</s> <a href="https://x.example/é" title="T">d</a><br>e</p>',
    '**a** *b* ~~c~~ [d](https://x.example/é "T")\\\ne',
  ],
  ["<ul><li>a<ul><li>b</li></ul></li></ul><ul><li>c</li></ul>", "- a\n  - b\n\n<!-- -->\n\n- c"],
  ['<ol start="3" class="wp-block-list"><li>a</li></ol>', "3. a"],
  ["<blockquote><p>a</p><p>b</p></blockquote><hr>", "> a\n>\n> b\n\n---"],
  ['<pre><code class="language-js"><span class="k">let</span> a;\n\n```\n</code></pre>', "````js\nlet a;\n\n```\n````"],
  [
    '<table><thead><tr><th>a</th><th style="text-align:right">b</th></tr></thead><tbody><tr><td>x|y</td><td style="text-align:right">2</td></tr></tbody></table>',
    "| a | b |\n| --- | --: |\n| x\\|y | 2 |",
  ],
  ['<div dir="ltr" trbidi="on">a<br><br>b<br></div><!--more-->c', "a\n\nb\n\n<!--more-->\n\nc"],
])("%s becomes Markdown", async (html, markdown) => {
  expect(await convert(html)).toBe(markdown);
});

test.each([
  ["<p>&lt;script&gt; *a* [b](c) &amp;amp; 1 &lt; 2</p>", "\\<script> \\*a\\* \\[b\\](c) \\&amp; 1 < 2"],
  ["<p># not a heading</p><p>1. not a list</p>", "\\# not a heading\n\n1\\. not a list"],
])("text stays text in %s", async (html, markdown) => {
  expect(await convert(html)).toBe(markdown);
});

test.each([
  [
    '<p>a<sup>2</sup> <span lang="fr">*b*</span> <img src="c.png" width="5"></p>',
    'a<sup>2</sup> <span lang="fr">\\*b\\*</span> <img src="c.png" width="5">',
  ],
  ['<iframe src="https://x.example/"></iframe>', '<iframe src="https://x.example/"></iframe>'],
  ['<p style="color:red">*a*</p>', '<p style="color:red">*a*</p>'],
  [
    "<figure>\n\n<pre>a\n\nb</pre>\n\n    <figcaption>c</figcaption></figure>",
    "<figure>\n<pre>a&#10;\nb</pre>\n    <figcaption>c</figcaption></figure>",
  ],
  [
    '<table><tbody><tr><td colspan="2">a</td></tr></tbody></table>',
    '<table><tbody><tr><td colspan="2">a</td></tr></tbody></table>',
  ],
  ["<p>a<b>(b)</b>c</p>", "a<b>(b)</b>c"],
])("%s keeps as HTML what Markdown cannot say", async (html, markdown) => {
  expect(await convert(html)).toBe(markdown);
});

test("WordPress's line breaks are breaks and paragraphs", async () => {
  expect(await convert("a\nb <em>c</em>\n\n<em>d</em>\n<ul>\n<li>e</li>\n</ul>\nf", true)).toBe(
    "a\\\nb *c*\n\n*d*\n\n- e\n\nf",
  );
});

test("very deep nesting keeps its text", async () => {
  expect((await convert(`${"<span>".repeat(10_000)}deep`)).replace(/<[^>]*>/g, "")).toBe("deep");
});

test("WordPress's line breaks count inside other elements too", async () => {
  expect(await convert("<strong>a\n\nb</strong>\n\n<center>c\nd</center>", true)).toBe(
    "**a\\\n\\\nb**\n\n<center>c<br>d</center>",
  );
});

test.each([
  ["<pre><code>-   name: a\n    port: 1</code></pre>", "```\n-   name: a\n    port: 1\n```"],
  ["<ul><li>a<pre>-   b\n\n\tc</pre></li></ul>", "- a\n  ```\n  -   b\n\n  \tc\n  ```"],
  ["<blockquote><pre>1.  a<br>  b</pre></blockquote>", "> ```\n> 1.  a\n>   b\n> ```"],
])("code is kept to the byte in %j", async (html, markdown) => {
  expect(await convert(html)).toBe(markdown);
});

test.each([
  'class="language-go"',
  'class="a lang-go"',
  'class="brush: go; gutter: false"',
  'lang="go"',
  'data-lang="go"',
  'data-code-block-lang="go"',
])("code keeps the language in %s", async (attribute) => {
  expect(await convert(`<pre ${attribute}>a</pre>`)).toBe("```go\na\n```");
  expect(await convert(`<pre><code ${attribute}>a</code></pre>`)).toBe("```go\na\n```");
});

test("the marks of snippets and extensions are escaped", async () => {
  expect(await convert("<p>&gt; [!NOTE] $5 {{&lt; x &gt;}} [[x]] %% a_b</p>")).toBe(
    String.raw`\> \[!NOTE\] \$5 {{\< x >}} \[\[x\]\] \%\% a_b`,
  );
});

test.each([
  [
    '<img src="a.png" alt="A" class="size-large" width="900" srcset="b.png 2x" loading="lazy" data-id="1">',
    "![A](a.png)",
  ],
  ['<figure class="wp-block-image size-large"><img src="data:," data-src="a.png"></figure>', "![](a.png)"],
  ['<img src="a.png" width="90"> b', '<img src="a.png" width="90"> b'],
  [
    '<img src="a.png" class="alignleft"> b',
    '<img src="a.png" class="alignleft" style="float:left;margin-right:1em"> b',
  ],
])("a picture is Markdown unless its look would change: %s", async (html, markdown) => {
  expect(await convert(html)).toBe(markdown);
});

test.each([50, 5000])("a list nested %i deep keeps its text and what follows", async (depth) => {
  const markdown = await convert(`${"<ul><li>a".repeat(depth)}${"</li></ul>".repeat(depth)}<p>end</p>`);
  const text = (await new Markdown().render(markdown)).replace(/<[^>]*>|\s/g, "");
  expect(text).toBe(`${"a".repeat(depth)}end`);
});
