import { Report } from "@mismiy/core";
import { expect, test } from "vitest";
import { parseTemplate } from "./parse.ts";

test.each([
  ["{{#a}}{{/a}}\n{{#a}}\nb\n", 2, "The section “a” is not closed."],
  ["{{#a}}\n{{^b}}\n{{/a}}", 2, "The section “b” is not closed before the closing tag on line 3."],
  ["\n{{/a}}", 2, "{{/a}} closes a section that is not open."],
  ["{{a}}\n{{b\n", 2, "A tag is never closed."],
  ["{{a}}\n{{b}\n{{c}}", 2, "A tag is never closed."],
  ["{{a}}\n{{{b}}\n{{c}}", 2, "A tag is never closed."],
  ["{{a}}\n{{{b}}\n{{{c}}}", 2, "A tag is never closed."],
  ["{{#a}}\n{{b\n{{/a}}", 2, "A tag is never closed."],
  ["{{=a=}}", 1, "The template cannot be read: Invalid tags: a."],
])("%j is an error on line %i", (text, line, cause) => {
  const report = new Report();
  expect(parseTemplate(text, "post.html", report)).toBeNull();
  expect(report.problems).toMatchObject([{ severity: "error", file: "post.html", line, cause }]);
});
