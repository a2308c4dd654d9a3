import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { readKeys, readPost } from "../../test/read-post.js";

test.each([
  ...["Rust: a review", "Why:", "Issue #5 is out", "#1 fan", "We're #1: yes", "C# in depth"],
  ...["No", "1984", "1.10", "null", "2024-05-28", "100%", "- x", "?", "> quote", "`code` x"],
  ...['"Dune" again', '"Dune" and "Emma"', '"Dune": a review', "'Tis Bob's day", "[Live] Notes"],
  ...["'Tis the season", "'90s music: a list", "'s Ochtends"],
  ...["*NSYNC", "&c.", "!important", "!!! wow", "@home"],
])("the title %s stays as typed", (title) => {
  expect(readPost(`title: ${title}\nlayout: wide`)).toMatchObject({ title, custom: { layout: "wide" }, problems: [] });
});

test.each([
  ['title: "Issue #5" # a comment', "Issue #5"],
  ["title: 'It''s here'", "It's here"],
  ["title: 'It's here'", "It's here"],
  ['title: "He said "hi""', 'He said "hi"'],
  ['title: "C:\\Users"', "C:\\Users"],
  ["title: Rust: a long\n  review", "Rust: a long review"],
  ["title:\n  Issue #5\n  is out", "Issue #5 is out"],
  ["title:\n  Two\n  lines", "Two lines"],
  ["title: >\n  Rust: issue #5", "Rust: issue #5"],
  ["title: !!str 5", "5"],
  [`title: "Bob's \\"new\\" issue\n  #5"`, `Bob's "new" issue #5`],
  ['{\n  title: "Issue #5",\n  layout: wide\n}', "Issue #5"],
  ["title:Hello", "Hello"],
  ["title:\tHello", "Hello"],
  ["title:\u00a0Hello", "Hello"],
])("%j has the title %j", (text, title) => {
  expect(readPost(text)).toMatchObject({ title, problems: [] });
});

test.each([
  ["title: Issue # 5", 1],
  ['title: "Dune" #2', 1],
  ["title: Issue\n  #5 is out", 2],
])("a title that a comment cuts short gives a warning: %j", (text, line) => {
  expect(readPost(text).problems).toEqual([
    `warning a.md:${line} The text from “#” onwards is a YAML comment, so it was left out.`,
  ]);
});

test.each([
  ["color: #fff", { custom: { color: "#fff" } }],
  ["x:\n- 'a:\n  name:b'", { custom: { x: ["a: name:b"] } }],
  ["author: 't Hooft", { authors: [{ name: "'t Hooft" }] }],
  ["tags:\n  - '90s\n  - 'pop'", { tags: ["'90s", "pop"] }],
  ["draft: true #wip", { markedDraft: true }],
  ["tags: [#a, @b, !c, *d, e]", { tags: ["#a", "@b", "!c", "*d", "e"] }],
  ["tags:\n  -a\n  -b", { tags: ["a", "b"] }],
  ["tags:\n  * a\n  * b", { tags: ["a", "b"] }],
  ["tags:\n\t- #a\n\t- C#", { tags: ["#a", "C#"] }],
  ["author:\n  name:Ada", { authors: [{ name: "Ada" }] }],
  ["summary: |\n  List:\n  * a\n  -b", { summary: "List:\n* a\n-b" }],
])("other values are read as meant: %j", (lines, expected) => {
  expect(readKeys(lines)).toMatchObject({ ...expected, problems: [] });
});

test.each(["date: '2024-05-28", "image: 'a.png", 'summary: "Open'])("%s still lacks a quote", (line) => {
  expect(readKeys(line).problems).toEqual([expect.stringContaining("Missing closing")]);
});

test("YAML that a library wrote is left with its meaning", () => {
  const pieces = fc.constantFrom(..."ab -:#'\"[]{},*&!|>\n", "name:", " #5", "a few more words to fold ");
  const text = fc.string({ unit: pieces, maxLength: 12, size: "max" }).map((middle) => `${middle}z`);
  const custom = fc.record({ note: text, list: fc.array(text), map: fc.record({ description: text }) });
  fc.assert(
    fc.property(custom, (values) => {
      const post = readPost(`---\ntitle: T\n${stringify(values)}---\n`);
      expect([post.custom, post.problems]).toEqual([values, []]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
