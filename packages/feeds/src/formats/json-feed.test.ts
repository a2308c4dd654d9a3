import { expect, test } from "vitest";
import { read } from "../../test/sources.js";

const json = (feed) => JSON.stringify({ version: "https://jsonfeed.org/version/1.1", title: "Notes", ...feed });
const dated = { date_published: "2026-01-01T00:00:00Z" };

test("a JSON Feed is read", () => {
  const attachments = [{ url: "a.mp3", mime_type: "audio/mpeg", size_in_bytes: 5 }];
  const items = [{ id: "urn:x:1", url: "1", content_html: "<p>", tags: ["a"], attachments, _x: { y: 1 }, ...dated }];
  const source = json({ feed_url: "feed.json", author: { name: "Ada" }, items });
  const { format, feed, first, notes } = read(source, { base: "https://example.org/" });
  expect([format, feed.id, feed.authors, notes]).toEqual([
    "json",
    "https://example.org/feed.json",
    [{ name: "Ada" }],
    [],
  ]);
  expect(first).toMatchObject({
    id: "urn:x:1",
    content: { type: "html", value: "<p>", base: "https://example.org/" },
    categories: [{ term: "a" }],
    links: [{ href: "https://example.org/1" }, { rel: "enclosure", type: "audio/mpeg", length: 5 }],
    extensions: [{ name: "json:member", attributes: { key: "_x" }, children: ['{"y":1}'] }],
  });
});

test("wrong and missing values are reported by their path", () => {
  expect(read(json({ items: [true, { tags: "a", content_text: "", ...dated }] })).notes).toEqual([
    "null error: items[0] is not an object; it was dropped",
    "null error: items[1].id is required",
    "null error: items[1].tags is not an array; it was dropped",
  ]);
});
