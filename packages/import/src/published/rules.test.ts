import { hash } from "node:crypto";
import { expect, test } from "vitest";
import { inferRule } from "./rules.ts";

const documents = ["2024-03-05 a", "2024-02-10 b-c", "2023-12-31 café", "2019-07-04 old"].map((text) => {
  const [day, stem] = text.split(" ");
  const path = `/${day.slice(0, 4)}/${stem}.html`;
  const published = { instant: Date.parse(day), offset: 0 };
  const custom = stem === "b-c" || stem === "old" ? { guid: `http://wp.example/?p=${stem.length}` } : {};
  return {
    source: `${stem}.md`,
    stem,
    title: stem.toUpperCase(),
    path,
    published,
    custom,
    day,
    feedId: `urn:usual:${stem}`,
  };
});

test.each([
  ["the generator's own", ({ feedId }) => feedId],
  ["the address on another scheme", ({ path }) => `http://example.org${encodeURI(path)}`],
  ["the address with no ending, not encoded", ({ path }) => path.replace(".html", "")],
  ["a tag URI with the post's date", ({ day, path }) => `tag:example.org,${day}:${encodeURI(path)}`],
  ["a tag URI with a fixed year", ({ stem }) => `tag:example.org,2024:${stem}`],
  ["an earlier form of address", ({ day, stem }) => `https://example.org/blog/${day.replaceAll("-", "/")}/${stem}/`],
  ["a digest", ({ path }) => `urn:md5:${hash("md5", path)}`],
  ["a key, where a post has it", ({ custom, path }) => custom.guid ?? `https://example.org${path}`],
])("ids that are %s are worked out for a post that is not in the feed", (_, idOf) => {
  const examples = documents.slice(0, 3).map((document) => [document, idOf(document)]);
  expect(documents.map(inferRule(examples, "https://example.org/"))).toEqual(documents.map(idOf));
});

test("ids that follow no rule give none", () => {
  const examples = documents.map((document, at) => [document, `urn:x:${document.stem}:${at * 7}`]);
  expect(inferRule(examples, undefined)).toBe(null);
});
