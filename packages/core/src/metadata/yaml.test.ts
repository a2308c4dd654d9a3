import { expect, test } from "vitest";
import { readKeys } from "../../test/read-post.js";

test.each([
  ["x: 1.10\ny: True\nz: 'true'\nw: ~", { x: "1.10", y: true, z: "true", w: null }],
  ["x: &a [1]\ny: [*a]", { x: ["1"], y: [["1"]] }],
  ["x: &a {p: 1, q: 1}\ny:\n  <<: *a\n  q: 2", { x: { p: "1", q: "1" }, y: { p: "1", q: "2" } }],
  [
    "x: &a {p: 1}\ny: &b {p: 2, q: 2}\nz:\n  <<: [*a, *b]",
    { x: { p: "1" }, y: { p: "2", q: "2" }, z: { p: "1", q: "2" } },
  ],
  ["__proto__: a\nconstructor: b", { ["__proto__"]: "a", constructor: "b" }],
])("free-form values: %j", (lines, custom) => {
  const post = readKeys(lines);
  expect([Object.entries(post.custom), post.problems]).toEqual([Object.entries(custom), []]);
});

const level = (at) => `&a${at + 1} [${Array(9).fill(`*a${at}`).join(", ")}]`;
const bomb = (seed, levels) => `x: [ &a0 ${seed}, ${Array.from({ length: levels }, (_, at) => level(at)).join(", ")} ]`;
const EXPANDS = "2 The metadata expands past the limit of 100,000 values, 64 levels or 4 MiB.";

test.each([
  ["an alias bomb", bomb("a", 12), EXPANDS],
  ["a bomb of long texts", bomb("a".repeat(10_000), 3), EXPANDS],
  ["an alias inside its own anchor", "x: &a [*a]", EXPANDS],
  [
    "deep nesting",
    `x: ${"[".repeat(10_000)}${"]".repeat(10_000)}`,
    "2 The metadata is nested past the limit of 64 levels.",
  ],
  ["an unclosed quote", 'x: "a\ny: b\nz: c', '2 The metadata is not valid YAML: Missing closing "quote.'],
  [
    "text with no blank line above",
    "Hello.",
    "2 The metadata is not valid YAML: Implicit map keys need to be followed by map values.",
  ],
  ["a repeated key", "x: 1\nTitle: U", "3 “Title” is already set on line 1."],
])("%s is refused", (_, lines, problem) => {
  expect(readKeys(lines).problems).toEqual([`error a.md:${problem}`]);
});
