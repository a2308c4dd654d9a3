import fc from "fast-check";
import { expect, test } from "vitest";
import { scanHtml, scanTagsOutsideCode } from "./tags.ts";

function tagsFound(scan, html) {
  const tags = [];
  scan(html, (tag) => tags.push(tag));
  return tags;
}

test("the spans of highlighted code are passed over, and a link among them is not", () => {
  const html = '<pre><code class="language-js"><span class="hljs-keyword">let</span> <a href="x">x</a></code></pre>';
  const opened = tagsFound(scanTagsOutsideCode, html).filter(({ closes }) => !closes);
  expect(opened.map(({ name }) => name)).toEqual(["pre", "code", "a"]);
});

test("passing over code never hides a link, moves it or invents one", () => {
  const piece = fc.constantFrom(
    ...['<pre><code class="language-js">', '<span class="hljs-string">', "</span>", "</code></pre>", "text"],
    ...['<a href="x.html">', "<!--", "-->", "<script>", "</script>", "<b title='", "'", '<b title="', '"', ">"],
  );
  const links = (scan, html) => tagsFound(scan, html).filter(({ name }) => name === "a");
  const html = fc.array(piece, { maxLength: 12, size: "max" }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(html, (text) => {
      expect(links(scanTagsOutsideCode, text)).toEqual(links(scanHtml, text));
    }),
    { seed: 1, numRuns: 5000 },
  );
});
