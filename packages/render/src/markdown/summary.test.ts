import { expect, test } from "vitest";
import { Markdown } from "./markdown.ts";
import { summaryOf } from "./summary.ts";

test.each([
  ["a\n\n<!--more-->\n\nb", "<p>a</p>"],
  ["*a <!-- MORE --> b*", "<p><em>a</em></p>"],
  ["- a<br>\n  <!-- END_SUMMARY -->\n- b", "<ul>\n<li>a<br></li></ul>"],
  ["<div><p>a<p>b<!--more-->", "<div><p>a<p>b</p></div>"],
  ["## A\n\n<!--more-->", "<h2>A</h2>"],
  ["a[^1] [b][r]\n\n<!--more-->\n\n[^1]: c\n\n[r]: b.html", '<p>a <a href="b.html">b</a></p>'],
  ["<p>a</p>\n<p><!--more--></p>", "<p>a</p>"],
  ["a\n\n- [<!--more-->b](c)", "<p>a</p>"],
  ['<p class="a"><!--more--></p>', null],
  ["![a](b.png)\n\n<!--more-->", '<p><img src="b.png" alt="a"></p>'],
  ["a <!-- more to come -->", null],
  ["`<!--more-->`\n\n```html\n<!--more-->\n```", null],
  ["<!--more-->\n\na", null],
])("the summary of %j is %j", async (text, summary) => {
  expect(summaryOf(await new Markdown().render(text))).toBe(summary);
});
