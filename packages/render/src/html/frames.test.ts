import { expect, test } from "vitest";
import { frameWideBlocks } from "./frames.ts";

const framed = (name, inner) => `<div class="frame frame-${name}" tabindex="0"><${name}>${inner}</${name}></div>`;

test.each([
  ["<p>a</p><pre>b</pre><pre>c</pre>", `<p>a</p>${framed("pre", "b")}${framed("pre", "c")}`],
  ["<table><td><pre>a</pre></table>", framed("table", "<td><pre>a</pre>")],
  ["</pre><!-- <pre></pre> --><table>", "</pre><!-- <pre></pre> --><table>"],
])("only whole outermost blocks are framed: %s", (html, expected) => {
  expect(frameWideBlocks(html)).toBe(expected);
});
