import { expect, test } from "vitest";
import { readPost } from "../../test/read-post.js";

const read = (lines) => readPost(`+++\ntitle = "T"\n${lines}\n+++\n`);

test.each([
  ["x = [1.10, 2.0,\n  3.10]", { x: ["1.10", "2.0", "3.10"] }],
  ["x = 2\ny = 2.0", { x: "2", y: "2.0" }],
  ["x = ['1.50', 1.5] # 1.500", { x: ["1.50", "1.5"] }],
  ["x = { a = 2020-01-01, b = 2021-01-01 10:00:00Z }", { x: { a: "2020-01-01", b: "2021-01-01 10:00:00Z" } }],
  ["x = 12345678901234567890\ny = 'true'\nz = true", { x: "12345678901234567890", y: "true", z: true }],
])("values stay as typed: %j", (lines, custom) => {
  const post = read(lines);
  expect([post.custom, post.problems]).toEqual([custom, []]);
});

test.each([
  ["\ndate = 2025-02-29", "4 “2025-02-29” is not a day in the calendar."],
  ["draft: true", "3 The metadata is not valid TOML: illegal character in key."],
  ["[[author]]\nname = 'A'\n[[author]]\nname = 'B'\nemail = 'b'", "7 The email “b” is not an email address."],
])("a mistake has its line: %j", (lines, problem) => {
  expect(read(lines).problems).toEqual([`error a.md:${problem}`]);
});
