import { expect, test } from "vitest";
import { Markdown } from "./markdown.ts";

const levels = (depth, line) => Array.from({ length: depth }, (_, at) => line(at));

test.each([
  ["a list", 50, (at) => `${"  ".repeat(at)}- w${at}`, "<ul>", 50],
  ["a list", 150, (at) => `${"  ".repeat(at)}- w${at}`, "<ul>", 100],
  ["a numbered list in a quotation", 150, (at) => `> ${"   ".repeat(at)}1. w${at}`, "<ol>", 100],
  ["a quotation", 50, (at) => `${">".repeat(at + 1)} w${at}`, "<blockquote>", 50],
  ["a quotation", 300, (at) => `${">".repeat(at + 1)} w${at}`, "<blockquote>", 200],
])("%s nested %i deep keeps its words and what follows", async (_, depth, line, tag, count) => {
  const html = await new Markdown().render(`${levels(depth, line).join("\n")}\n\nAfter.`);
  expect(html.match(/w\d+/g)).toEqual(levels(depth, (at) => `w${at}`));
  expect(html.split(tag).length - 1).toBe(count);
  expect(html).toMatch(/<p>After\.<\/p>\n$/);
});
