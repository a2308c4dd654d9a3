import { expect, test } from "vitest";
import { textWithoutComments, withoutComments } from "./comments.ts";

test.each([
  ["a %%b%% c", "a c", [0]],
  ["a%%b%%c", "ac", [0]],
  ["a %%b%%c", "a c", [0]],
  ["a %%b%%.", "a.", [0]],
  ["%%a%%     b", "b", [0]],
  ["a\n%%b%%\nc", "a\nc", [0, 2]],
  ["a\n%%b%% %%b%%\nc", "a\nc", [0, 2]],
  ["%%\na\n\n# b\n%%\nc", "c", [5]],
  ["a %%b\n\nb%% c\nd", "a c\nd", [0, 3]],
  ["> a\n> %%b%%\n> c", "> a\n> c", [0, 2]],
  ["|a|\n|-|\n%%|b|%%\n|c|", "|a|\n|-|\n|c|", [0, 1, 3]],
  ["- a\n\n    b %%c%%", "- a\n\n    b", [0, 1, 2]],
  ["- a %%\n# b%%\n\n    c %%d\n\ne%% f", "- a\n\n    c f", [0, 2, 3]],
  ["`%%` a %%b%%", "`%%` a", [0]],
  ["%%`%% a %%b%% `", "a `", [0]],
  ["%%`a`%% b %%`c`%% d", "b d", [0]],
  ["%%\n```\n%%\na\n%%b%%\nc", "a\nc", [3, 5]],
  ["[a](b%%c%%) <!-- %%d%% -->", "[a](b) <!-- -->", [0]],
  ["a\\\\%%b%%", "a\\\\", [0]],
])("%j leaves %j, from the lines %j", (text, markdown, sourceLines) => {
  expect(withoutComments(text)).toEqual({ markdown, sourceLines, unclosedLine: null });
});

test.each([
  "5% or 6%",
  "\\%% and \\%\\%",
  "`%%a%%`",
  "```\n%%a%%\n```",
  "    %%a%%",
  "<pre>\n%%a%%\n</pre>",
  "a <code>%%b%%</code>",
  "a^[`%%b%%`]",
  "[^unused]: `%%a%%`",
])("%j has no comment", (text) => {
  expect(withoutComments(text).markdown).toBe(text);
});

test("a comment that never ends hides the rest", () => {
  expect(withoutComments("%%a\n`%%\nb %%c%% %%d\n\ne")).toEqual({ markdown: "b", sourceLines: [2], unclosedLine: 2 });
});

test.each([
  ["A %%b%% c %%d%%", "A c"],
  ["%%a\nb%% C", "C"],
  ["100%% sure", "100%% sure"],
])("the title %j is %j", (text, expected) => {
  expect(textWithoutComments(text)).toBe(expected);
});
