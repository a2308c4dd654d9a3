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
  ["\n{{<layout}}\n{{$a}}b{{/a}}\n{{/layout}}", 2, "{{<layout}} is template inheritance, which is not supported."],
  ["{{#a}}\n{{$ b }}c{{/b}}{{/a}}", 2, "{{$ b }} is template inheritance, which is not supported."],
  ["{{$price}}\n{{/a}}", 2, "{{/a}} closes a section that is not open."],
  ["{{=a=}}", 1, "The template cannot be read: Invalid tags: a."],
])("%j is an error on line %i", (text, line, cause) => {
  const report = new Report();
  expect(parseTemplate(text, "post.html", report)).toBeNull();
  expect(report.problems).toMatchObject([{ severity: "error", file: "post.html", line, cause }]);
});

test("a parent's tag that is never closed is a warning", () => {
  const report = new Report();
  expect(parseTemplate("{{$price}}{{#a}}\n{{< layout}}{{/a}}", "post.html", report)).not.toBeNull();
  expect(report.problems).toMatchObject([
    { severity: "warning", line: 2, cause: "{{< layout}} is template inheritance, which is not supported." },
  ]);
});
