import { expect, test } from "vitest";
import { findings } from "../../test/sources.js";

const ITEM = { id: "1", content_text: "" };
/** The feed starts on line 1, and its items on line 2. */
const json = (top, ...items) =>
  JSON.stringify({ version: "https://jsonfeed.org/version/1.1", title: "T", ...top, items }).replace(
    '"items":[',
    "$&\n",
  );

test("a feed with an extension and all kinds of value has no findings", () => {
  const attachments = [{ url: "https://example.org/a.mp3", mime_type: "audio/mpeg", duration_in_seconds: 1.5 }];
  const item = { ...ITEM, date_published: "2024-03-05T10:00:00Z", tags: ['"]}\\'], attachments };
  expect(findings(json({ expired: false, _own: { a: null }, authors: [{ name: "Ada" }] }, item))).toEqual([]);
});

test.each([
  [json({ title: undefined }), "1 error: the feed has no title", "Top-level"],
  [json({ version: "https://jsonfeed.org/version/one" }), "1 error: version must be", "Top-level"],
  [json({ expired: "yes" }), "1 error: expired must be of the type boolean", "Top-level"],
  [json({ authors: [{}] }), "1 error: authors[0] has no name or url or avatar", "Top-level"],
  [json({ feed_url: "https://a.example/", next_url: "https://a.example/" }), "1 error: next_url must not", "Top-level"],
  [json({ colour: "red" }), "1 warning: colour is unknown", "Extensions"],
  [json({}, { id: "1" }), "2 error: items[0] has no content_html or content_text", "Items"],
  [json({}, ITEM, ITEM), '2 error: an earlier item has the id "1" too', "Items"],
  [json({}, { ...ITEM, id: 1 }), "2 warning: items[0].id should be a string", "Items"],
  [json({}, { ...ITEM, url: "a b" }), "2 error: items[0].url must be a URL", "Items"],
  [json({}, { ...ITEM, date_modified: "2024-03-05" }), "2 error: items[0].date_modified must be an RFC 3339", "Items"],
  [
    json({}, { ...ITEM, attachments: [{ url: "https://a.example/" }] }),
    "2 error: items[0].attachments[0] has no mime_type",
    "Attachments",
  ],
])("%s gives “%s”", (source, start, section) => {
  expect(findings(source).map((text) => [text.slice(0, start.length), text.slice(text.lastIndexOf("["))])).toEqual([
    [start, `[JSON Feed 1.1: ${section}]`],
  ]);
});
