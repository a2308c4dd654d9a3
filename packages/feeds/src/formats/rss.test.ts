import { expect, test } from "vitest";
import { DATED, read, rss } from "../../test/sources.js";

const ids = (source) => read(source).feed.entries.map(({ id }) => id);

test("an item becomes an entry", () => {
  const { format, first, notes } = read(
    rss(`<item xmlns:c="http://purl.org/rss/1.0/modules/content/"><title>Vec&lt;T&gt; &amp; you</title>${DATED}
      <guid>HTTP://Example.org/%7e1</guid><author>ada@example.org (Ada)</author>
      <category domain="https://example.org/tags">beans</category><description>&lt;p&gt;Short</description>
      <c:encoded><![CDATA[<p>Long</p>]]></c:encoded><enclosure url="https://example.org/a.mp3" length="5" type="audio/mpeg"/></item>`),
  );
  expect([format, notes]).toEqual(["rss", []]);
  expect(first).toEqual({
    id: "HTTP://Example.org/%7e1",
    title: { type: "text", value: "Vec<T> & you" },
    published: "2026-01-01T00:00:00Z",
    updated: "2026-01-01T00:00:00Z",
    authors: [{ name: "Ada", email: "ada@example.org" }],
    categories: [{ term: "beans", scheme: "https://example.org/tags" }],
    links: [
      { rel: "alternate", href: "HTTP://Example.org/%7e1" },
      { rel: "enclosure", href: "https://example.org/a.mp3", type: "audio/mpeg", length: 5 },
    ],
    summary: { type: "html", value: "<p>Short" },
    content: { type: "html", value: "<p>Long</p>" },
    ...{ contributors: [], inReplyTo: [], extensions: [] },
  });
});

test("a guid that is no IRI gives an id of its own feed's, which never changes", () => {
  const item = "<item><guid>1</guid></item>";
  expect(ids(rss(item))).toEqual(["urn:uuid:9c9c664a-4ef6-5a8a-a00d-ca446074b1ea"]);
  expect(ids(rss(item, "https://example.net/"))).not.toEqual(ids(rss(item)));
  expect(read(rss(item)).first.extensions).toEqual([{ name: "guid", attributes: {}, children: ["1"] }]);
});

test("items with no guid are all kept apart, and a new one changes no id", () => {
  const item = (title, path) => `<item><title>${title}</title><link>https://example.org/${path}</link></item>`;
  const items = item("A", "a") + item("B", "same") + item("C", "same") + item("D", "") + "<item/>".repeat(2);
  const before = ids(rss(items));
  expect([before[0], new Set(before).size]).toEqual(["https://example.org/a", 6]);
  expect(ids(rss(item("New", "new") + items)).slice(1)).toEqual(before);
});

test("with no date anywhere, the clock is still not read", () => {
  const { first, notes } = read(rss("<item><title>A</title></item>"));
  expect(first.updated).toBe("1970-01-01T00:00:00Z");
  expect(notes).toEqual(["2 warning: the entry has no date; it was given the feed's, 1970-01-01T00:00:00Z"]);
});

test("a WordPress export keeps what an importer needs", () => {
  const wp = "http://wordpress.org/export/1.2/";
  const { first } = read(
    rss(`<item xmlns:wp="${wp}" xmlns:excerpt="${wp}excerpt/"><category domain="post_tag" nicename="b">Beans</category>
      <excerpt:encoded>Short</excerpt:encoded><wp:status><![CDATA[draft]]></wp:status></item>`),
  );
  expect(first.categories).toEqual([{ term: "Beans" }]);
  expect(first.extensions).toEqual([
    { name: "category", attributes: { domain: "post_tag", nicename: "b" }, children: ["Beans"] },
    { name: "excerpt:encoded", attributes: { "xmlns:excerpt": `${wp}excerpt/` }, children: ["Short"] },
    { name: "wp:status", attributes: { "xmlns:wp": wp }, children: ["draft"] },
  ]);
});

test("a podcast's summary is the content beside a description, and the summary without one", () => {
  const notes = "<itunes:summary>Long</itunes:summary>";
  const [both, alone] = read(rss(`<item><description>Short</description>${notes}</item><item>${notes}</item>`)).feed
    .entries;
  expect([both.summary.value, both.content.value, alone.summary.value]).toEqual(["Short", "Long", "Long"]);
});

test("RSS 1.0 is read with Dublin Core", () => {
  const { format, feed, first } = read(`<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns="http://purl.org/rss/1.0/" xmlns:d="http://purl.org/dc/elements/1.1/">
    <channel r:about="https://example.org/rdf"><title>Notes</title><d:language>en</d:language><items/></channel>
    <item r:about="urn:x:1"><title>One</title><d:date>2004-05-06</d:date><d:creator>Ada</d:creator>
    <d:subject><r:Bag><r:li>a</r:li><r:li>b</r:li></r:Bag></d:subject></item></r:RDF>`);
  expect([format, feed.id, feed.lang, feed.extensions]).toEqual(["rdf", "https://example.org/rdf", "en", []]);
  expect(first).toMatchObject({
    id: "urn:x:1",
    updated: "2004-05-06T00:00:00Z",
    authors: [{ name: "Ada" }],
    categories: [{ term: "a" }, { term: "b" }],
  });
});
