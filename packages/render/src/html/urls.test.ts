import { expect, test } from "vitest";
import { moveReference } from "../deprecated.ts";
import { findLinks, localReferences, rewriteUrls } from "./urls.ts";

const rewrite = (html) => rewriteUrls(html, (url) => `/x/${url}`);

test.each([
  ["<IMG SRC=a.png alt=b>", '<IMG src="/x/a.png" alt=b>'],
  ["<a href = ' a?b=1&copy=2&amp;c '>", '<a href="/x/a?b=1&amp;copy=2&amp;c">'],
  ['<img srcset="w_1,q_2/a.png 1x, b.png 2x">', '<img srcset="/x/w_1,q_2/a.png 1x, /x/b.png 2x">'],
  ['<img srcset="a.png, https://b/c 2x,d.png 3x">', '<img srcset="/x/a.png, https://b/c 2x,/x/d.png 3x">'],
  ['<video poster="a.png" src="https://b/c">', '<video poster="/x/a.png" src="https://b/c">'],
  ['<a href="#end">', '<a href="/x/#end">'],
  ['<object data="a.pdf">', '<object data="/x/a.pdf">'],
  ['<p style="background:url( a.png )">', '<p style="background:url( /x/a.png )">'],
])("%s is rewritten", (html, expected) => {
  expect(rewrite(html)).toBe(expected);
});

test.each([
  '<a href="mailto:a@b" title="src=c">',
  '<code>&lt;img src="a.png"&gt;</code>',
  '<!-- <img src="a.png"> -->',
  "<script>'<img src=a.png>'</script>",
  '<img src="">',
  '<my-chart data="1 2">',
  '<svg><use href="#a"/></svg>',
  '<p style="fill:url(#a)">',
  `<p style="background:url('data:image/svg+xml,<a fill=url(b)>')">`,
])("%s is left alone", (html) => {
  expect(rewrite(html)).toBe(html);
});

test("links and anchors are found", () => {
  expect(findLinks('<base href="/"><h1 id="a"><a name="b" href="c#d"><input name="e"><img src="c#d">')).toEqual({
    urls: ["c#d"],
    anchors: new Set(["a", "b"]),
  });
});

test("local references are those to other files", () => {
  const html = `<a href="#a"><a href="//b/c"><a href="/d"><a href="/d"><p style="background:url('my pic (1).png')">`;
  expect(localReferences(html)).toEqual(["/d", "my pic (1).png"]);
});

test.each([
  "a.png",
  "./a.png",
  "../a.png",
  "../../a.png",
  "../../../a.png",
  "../",
  "./",
  "..",
  "./a:b",
  "#end",
  "?a",
  "",
  "/a",
  "//a/b",
])("%j leads to the same place once it is moved", (reference) => {
  const target = (href, page) => new URL(href, `https://example.org/blog/${page}`).href;
  for (const from of ["my post.html", "a/my post.html", "a/b/my post.html"]) {
    for (const to of ["index.html", "tagged/a.html"]) {
      expect(target(moveReference(reference, from, to), to)).toBe(target(reference, from));
    }
  }
});
