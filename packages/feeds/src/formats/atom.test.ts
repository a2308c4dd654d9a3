import { expect, test } from "vitest";
import { ATOM, atom, entry, read, UPDATED, XHTML } from "../../test/sources.js";

test("elements are matched by namespace, and only as direct children", () => {
  const { feed } = read(`<a:feed xmlns:a="http://www.w3.org/2005/Atom" xmlns:m="http://search.yahoo.com/mrss/">
    <a:title>Right</a:title><m:title>Film</m:title><title>Bare</title><box><a:title>Inner</a:title></box></a:feed>`);
  expect([feed.title.value, feed.media.title.value]).toEqual(["Right", "Film"]);
  expect(feed.extensions.map(({ name }) => name)).toEqual(["title", "box"]);
});

test("XHTML loses its prefixes, and keeps its spaces, language and base", () => {
  const div = `<h:div xmlns:h="http://www.w3.org/1999/xhtml" xml:lang="fr" xml:base="b/">`;
  const content = `<content type="xhtml"> ${div}<h:b>a</h:b> <h:i title='"'>&lt;</h:i><h:br/></h:div> </content>`;
  const { first, notes } = read(atom(entry(content), 'xml:base="https://example.org/a/"'));
  const value = '<b>a</b> <i title="&quot;">&lt;</i><br/>';
  expect([first.content, notes]).toEqual([{ type: "xhtml", value, lang: "fr", base: "https://example.org/a/b/" }, []]);
});

test("XHTML that holds SVG becomes HTML", () => {
  const content = `<content type="xhtml"><div ${XHTML}><svg xmlns="http://www.w3.org/2000/svg"><g/></svg></div></content>`;
  expect(read(atom(entry(content))).first.content).toEqual({ type: "html", value: "<svg><g></g></svg>" });
});

test("bases nest, and a link with no rel is the alternate", () => {
  const links = '<link rel="self" href="/self"/><link xml:base="c/" href="../d"/>';
  const source = atom(entry(links).replace("<entry", '<entry xml:base="b/"'), 'xml:base="a/"');
  expect(read(source, { base: "https://example.org/feed" }).first.links).toMatchObject([
    { rel: "self", href: "https://example.org/self" },
    { rel: "alternate", href: "https://example.org/a/b/d" },
  ]);
});

test("what is missing is derived and reported", () => {
  const { feed, first, notes } = read(`<feed ${ATOM}><id>urn:x:f</id><title>Notes</title>
    <entry><id>urn:x:1</id><title/><published>2020-01-01T00:00:00Z</published>
    <updated/></entry></feed>`);
  expect([feed.updated, first.updated]).toEqual(["2020-01-01T00:00:00Z", "2020-01-01T00:00:00Z"]);
  expect(feed.authors).toEqual([{ name: "Notes" }]);
  expect(notes).toEqual([
    "1 error: the feed has no usable <updated> (4287 §4.1.1)",
    "2 error: the entry has no usable <updated> (4287 §4.1.2)",
    "2 error: the entry has neither content nor an alternate link (4287 §4.1.2)",
    "2 error: neither the entry nor the feed has an author (4287 §4.1.2)",
    '3 error: "" cannot be read as a date; it was dropped (4287 §3.3)',
  ]);
});

test.each([
  ['<link href="a b"/>', "4.2.7.1", { links: [{ href: "a%20b" }] }],
  ['<link href="a"/><link href="b"/>', "4.1.2", { links: [{ rel: "alternate" }, { rel: "related" }] }],
  ['<link href="a" hreflang="en_GB"/>', "4.2.7.4", { links: [{ hreflang: "en-GB" }] }],
  ['<link href="a" length="big"/>', "4.2.7.6", { links: [{ length: undefined }] }],
  ['<content src="a.pdf"/>', "4.1.2", { summary: { value: "One" } }],
  ["<content>a <b>b</b></content>", "3.1.1.1", { content: { type: "html", value: "a <b>b</b>" } }],
  ['<summary>s</summary><content type="image/png">aGk</content>', "4.1.3.3", { content: { value: "aGk=" } }],
  ['<content/><category label="L"/>', "4.2.2.1", { categories: [{ term: "L" }] }],
  ["<content/><author><email>a@example.org</email></author>", "3.2.1", { authors: [{ name: "a@example.org" }] }],
  ["<content/><title>Two</title>", "4.1.2", { title: { value: "Two" } }],
  ["<content/><colour/>", "4.1.2", { extensions: [] }],
])("%s breaks §%s and is repaired", (inside, section, expected) => {
  const { first, warnings } = read(atom(entry(inside)));
  expect(first).toMatchObject(expected);
  expect(warnings).toMatchObject([{ severity: "error", line: 2, rfc: 4287, section }]);
});

test("validation adds the SHOULDs, at their lines", () => {
  const source = atom(entry('<content/>\n<link rel="enclosure" href="a.mp3"/>'));
  expect(read(source).notes).toEqual([]);
  expect(read(source, { validate: true }).notes).toEqual([
    '1 warning: links should have a "self" link (4287 §4.1.1)',
    "3 warning: entries[0].links[0].length should be given for an enclosure (4287 §4.2.7.2)",
  ]);
});

test("Blogger's drafts and kinds are kept", () => {
  const kind = {
    scheme: "http://schemas.google.com/g/2005#kind",
    term: "http://schemas.google.com/blogger/2008/kind#post",
  };
  const inside = `<content/><category scheme="${kind.scheme}" term="${kind.term}"/><app:control><app:draft>yes</app:draft></app:control>`;
  const { first } = read(atom(entry(inside), 'xmlns:app="http://purl.org/atom/app#"'));
  const draft = { name: "app:draft", attributes: {}, children: ["yes"] };
  expect(first.categories).toEqual([kind]);
  expect(first.extensions).toEqual([
    { name: "app:control", attributes: { "xmlns:app": "http://purl.org/atom/app#" }, children: [draft] },
  ]);
});

test("Media RSS that the model cannot hold stays as extensions", () => {
  const { first } = read(atom(entry('<content/><media:title>T</media:title><media:content url="a" width="wide"/>')));
  expect([first.media, first.extensions.map(({ name }) => name)]).toEqual([
    undefined,
    ["media:title", "media:content"],
  ]);
});

test("a foreign attribute may use a prefix that the writer needs", () => {
  const reply = `<t:in-reply-to xmlns:t="http://purl.org/syndication/thread/1.0" ref="urn:x:0" xmlns:thr="urn:y" thr:a="1"/>`;
  const [{ attributes }] = read(atom(entry(reply))).first.inReplyTo;
  expect(attributes).toEqual({ "xmlns:thr_": "urn:y", "thr_:a": "1" });
});

test("Atom 0.3 is read under the newer names", () => {
  const { format, feed, first, notes } = read(`<feed version="0.3" xmlns="http://purl.org/atom/ns#">
    <tagline mode="base64">SGk=</tagline><author><name>Ada</name><url>https://example.org/</url></author>
    <entry><issued>2004-01-01T10:00:00</issued>${UPDATED.replaceAll("updated", "modified")}
    <content type="text/html" mode="escaped">&lt;p&gt;a</content></entry></feed>`);
  expect([format, feed.subtitle.value, feed.authors[0].uri, notes]).toEqual([
    "atom-0.3",
    "Hi",
    "https://example.org/",
    [],
  ]);
  expect(first).toMatchObject({
    published: "2004-01-01T10:00:00Z",
    updated: "2026-01-01T00:00:00Z",
    content: { type: "html", value: "<p>a" },
  });
});
