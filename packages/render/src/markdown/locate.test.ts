import { expect, test } from "vitest";
import { Markdown } from "./markdown.ts";

test.each([
  ["`a.png`\n![](a.png)\n\n    ![](a.png)\n\n![](a.png)", { "a.png": [1, 5] }],
  ["a\n[![](i.png)](<é b.html>)", { "i.png": [1], "%C3%A9%20b.html": [1] }],
  ["`a\nb` [c](c.html)", { "c.html": [1] }],
  ["a\n[r]\n\n[r]: r.html", { "r.html": [1] }],
  ["| h |\n| - |\n| x |\n| [a](a.html) |", { "a.html": [3] }],
  ['<div>\n<img src=a.png>\n<img srcset="b.png 2x">\n</div>', { "a.png": [1], "b.png": [2] }],
  ["a[^1]\n\n[^1]: b\n  [c](c.html)\n\nd^[[e](e.html)]", { "c.html": [3], "e.html": [5] }],
])("the URLs of %j are on the lines %j", (text, lines) => {
  expect(Object.fromEntries(new Markdown().locateUrls(text))).toEqual(lines);
});
