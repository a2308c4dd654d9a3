import { expect, test } from "vitest";
import { tagSlug } from "./tag-slug.ts";

test.each([
  ["Broad Beans", "broadbeans"],
  ["C", "c"],
  ["C++", "cplusplus"],
  ["C#", "csharp"],
  ["#c", "c"],
  [".NET", "net"],
  ["CI/CD", "cicd"],
  ["a+b", "ab"],
  ["__proto__", "__proto__"],
  ["2024", "2024"],
  ["日本語", "日本語"],
  ["हिन्दी", "हिन्दी"],
  ["Cafe\u0301", "caf\u00e9"],
  ["🎉", "u1f389"],
  ["❤\uFE0F", "u2764"],
  ["..", "u2eu2e"],
])("the slug of %s is %s", (label, slug) => {
  expect(tagSlug(label)).toBe(slug);
});
