import { writeFeed } from "@mismiy/atom";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyFeed } from "../../../atom/test/arbitraries.js";
import { readFeed, toHtml, toText, writeJsonFeed, writeRdf, writeRss } from "../index.ts";

const FEED = {
  id: "tag:example.org,2026:notes",
  title: "Notes",
  lang: "en",
  authors: [{ name: "Ada", email: "ada@example.org" }],
  links: ["https://example.org/"],
  entries: [
    {
      id: "tag:example.org,2026:notes:1",
      title: "Vec<T> & you",
      published: "2026-03-01T09:00:00+01:00",
      updated: "2026-03-02T00:00:00Z",
      categories: ["rust"],
      links: [
        "https://example.org/1?a=1&b=2",
        { rel: "enclosure", href: "https://example.org/1.mp3", type: "audio/mpeg", length: 5 },
      ],
      summary: "a < b",
      content: { type: "xhtml", value: '<p>One<br/><a id="x"/>two</p>' },
      media: { thumbnails: [{ url: "https://example.org/1.png" }] },
    },
  ],
};

test("RSS 2.0", () => {
  expect(writeRss(FEED).replace(/<rss [^>]*>/, "<rss>")).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<rss>
  <channel>
    <title>Notes</title>
    <link>https://example.org/</link>
    <description>Notes</description>
    <atom:id>tag:example.org,2026:notes</atom:id>
    <language>en</language>
    <managingEditor>ada@example.org (Ada)</managingEditor>
    <lastBuildDate>Mon, 02 Mar 2026 00:00:00 +0000</lastBuildDate>
    <item>
      <title>Vec&lt;T&gt; &amp; you</title>
      <link>https://example.org/1?a=1&amp;b=2</link>
      <guid isPermaLink="false">tag:example.org,2026:notes:1</guid>
      <pubDate>Sun, 01 Mar 2026 09:00:00 +0100</pubDate>
      <atom:updated>2026-03-02T00:00:00Z</atom:updated>
      <author>ada@example.org (Ada)</author>
      <category>rust</category>
      <description>a &amp;lt; b</description>
      <content:encoded>&lt;p&gt;One&lt;br/&gt;&lt;a id="x"&gt;&lt;/a&gt;two&lt;/p&gt;</content:encoded>
      <enclosure url="https://example.org/1.mp3" length="5" type="audio/mpeg"/>
      <media:thumbnail url="https://example.org/1.png"/>
    </item>
  </channel>
</rss>
`);
});

test("JSON Feed", () => {
  expect(JSON.parse(writeJsonFeed(FEED))).toEqual({
    version: "https://jsonfeed.org/version/1.1",
    title: "Notes",
    home_page_url: "https://example.org/",
    authors: [{ name: "Ada", url: "mailto:ada@example.org" }],
    language: "en",
    items: [
      {
        id: "tag:example.org,2026:notes:1",
        url: "https://example.org/1?a=1&b=2",
        title: "Vec<T> & you",
        content_html: '<p>One<br/><a id="x"></a>two</p>',
        summary: "a < b",
        image: "https://example.org/1.png",
        date_published: "2026-03-01T09:00:00+01:00",
        date_modified: "2026-03-02T00:00:00Z",
        tags: ["rust"],
        attachments: [{ url: "https://example.org/1.mp3", mime_type: "audio/mpeg", size_in_bytes: 5 }],
      },
    ],
  });
});

describe.each([
  ["rss", writeRss],
  ["rdf", writeRdf],
  ["json", writeJsonFeed],
])("as %s", (format, write) => {
  test("a feed is read back with no complaint, and with all that matters", () => {
    const facts = ({ id, title, published, updated, links, categories, summary, content }) => [
      id,
      toText(title),
      published,
      updated,
      links,
      categories,
      toText(summary),
      toHtml(content),
    ];
    const again = readFeed(write(FEED));
    expect([again.format, again.warnings]).toEqual([format, []]);
    expect(again.feed.entries.map(facts)).toEqual(readFeed(writeFeed(FEED)).feed.entries.map(facts));
  });

  test("any feed keeps its entries' ids and dates", () => {
    const facts = ({ entries }) =>
      Object.fromEntries(entries.map(({ id, updated }) => [id, Math.floor(Date.parse(updated) / 1000)]));
    const property = fc.property(anyFeed, (feed) => {
      const original = readFeed(writeFeed(feed)).feed;
      // Readers of these formats trim an id, even of the no-break space that an IRI may end in.
      fc.pre(original.entries.every(({ id }) => id === id.trim()));
      fc.pre(Object.keys(facts(original)).length === original.entries.length);
      expect(facts(readFeed(write(feed)).feed)).toEqual(facts(original));
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  test("a bad feed is refused", () => {
    expect(() => write({ ...FEED, id: "no IRI" })).toThrow(/id: /);
  });
});

test("what Atom has no place for is written out again", () => {
  const item = '<guid isPermaLink="false">17</guid><category domain="post_tag">a</category><p:season>2</p:season>';
  const rss = writeRss(
    readFeed(`<rss xmlns:p="urn:p"><channel><ttl>60</ttl><item><title>T</title>${item}</item></channel></rss>`).feed,
  );
  expect(rss.match(/<(?:ttl|guid|category|p:).*/g).join("")).toBe(`<ttl>60</ttl>${item}`);
  const json = {
    version: "https://jsonfeed.org/version/1.1",
    title: "T",
    _own: { a: [1] },
    items: [{ id: "17", content_text: "x" }],
  };
  expect(JSON.parse(writeJsonFeed(readFeed(JSON.stringify(json)).feed))).toMatchObject(json);
});
