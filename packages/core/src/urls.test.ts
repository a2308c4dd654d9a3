import { expect, test } from "vitest";
import { fromSiteRoot, hrefFrom, hrefOf, isExternal, splitReference, toSitePath } from "./urls.ts";

test.each([
  ["tagged/a+b", "tagged/a+b.html"],
  ["x/my post", "x/my%20post.html"],
  ["100%", "100%25.html"],
  ["%2F", "%252F.html"],
  ["a#b?", "a%23b%3F.html"],
  ["cafe\u0301", "cafe%CC%81.html"],
  ["re:it's", "re%3Ait%27s.html"],
])("the page %s is at %s, which leads back to its file", (name, href) => {
  expect(hrefOf(`${name}.html`)).toBe(href);
  expect(splitReference(`${href}?a#b`)).toEqual({ path: `${name}.html`, suffix: "?a#b" });
});

test.each([
  ["a.html", "x/b.html"],
  ["y/z/a.html", "../../x/b.html"],
])("a link from %s is %s", (page, href) => {
  expect(hrefFrom(page, "x/b.html")).toBe(href);
});

test.each([
  ["https://a", true],
  ["//a", true],
  ["MAILTO:a", true],
  ["/a", false],
  ["a/b:c", false],
  ["#a:b", false],
])("%s is external: %s", (reference, external) => expect(isExternal(reference)).toBe(external));

test.each([
  ["/blog/a.png", "a.png"],
  ["/blogs/a.png", "blogs/a.png"],
  ["blog/a.png", "blog/a.png"],
  ["https://example.org/blog/a%20b/?c", "a b/"],
  ["/100%.png", "100%.png"],
])("%s from the root of /blog/ is %s", (written, path) => {
  expect(fromSiteRoot(written, "https://example.org/blog/")).toBe(path);
});

test.each([["a/..b", "a/..b"], ...["", "/a", "a/", "../a", "a/./b", "a/..", "a\0"].map((path) => [path, null])])(
  "%j as a site path is %j",
  (path, expected) => expect(toSitePath(path)).toBe(expected),
);
