import fc from "fast-check";
import { expect, test } from "vitest";
import { reporting } from "../../test/problems.js";
import { readSimpleYaml } from "./simple-yaml.ts";
import { readYaml } from "./yaml.ts";

const oneOf = fc.constantFrom;
const plain = oneOf("a", "Word", "é", "日本", "1.10", "2024-01-02T03:04:05Z", "/a/b", " ", "true", "null");
const awkward = oneOf(...":#-,[]{}\"'&*!|>%@`?\\~=\t\u00a0\u2028\ufeff\u0085🎉", ": ", " #", "  ", "- ", "<<");
const words = fc
  .array(fc.oneof({ weight: 9, arbitrary: plain }, awkward), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.join(""));
const key = oneOf("title", "tags", "date", "summary", "Author", "feed.size", "a-b", "id", "url");
const entry = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(key, oneOf(": ", ": ", ": ", ":  ", ":"), words).map((parts) => parts.join("")) },
  fc.tuple(key, words).map(([name, text]) => `${name}: "${text}"`),
  fc
    .tuple(key, fc.array(words, { maxLength: 3 }), oneOf(",", ", ", " , "))
    .map(([name, items, comma]) => `${name}: [${items.join(comma)}]`),
  fc
    .tuple(key, fc.array(fc.tuple(oneOf("- ", "- ", "- ", "  - ", "  "), words), { maxLength: 3 }))
    .map(([name, items]) => [`${name}:`, ...items.map((item) => item.join(""))].join("\n")),
);

test("whatever is read directly is read as the library reads it", () => {
  let direct = 0;
  const property = fc.property(fc.array(entry, { minLength: 1, maxLength: 3 }), oneOf("", "\n"), (entries, end) => {
    const text = entries.join("\n") + end;
    const result = readSimpleYaml(text, 2);
    if (result === null) return;
    direct++;
    expect(reporting((report) => readYaml(text, "a.md", 2, report))).toEqual({ result, problems: [], remedies: [] });
  });
  fc.assert(property, { seed: 1, numRuns: 20_000 });
  expect(direct).toBeGreaterThan(2000);
});
