import { expect, test } from "vitest";
import { atom, DATED, entry, read, refusal, rss } from "../../test/sources.js";
import { FeedError } from "../index.ts";

const item = (inside) => rss(`<item>${DATED}${inside}</item>`);

test("bare ampersands, HTML's entities and control characters are recovered", () => {
  const { first, notes } = read(
    item("<title>R&D&nbsp;news\b</title>\r\n<link>https://example.org/?id=1&copy=2</link>"),
  );
  expect([first.title.value, first.links[0].href]).toEqual(["R&D\u00A0news", "https://example.org/?id=1&copy=2"]);
  expect(notes).toEqual([
    '2 error: "&" starts no reference; it was read as &amp;',
    '2 error: "&nbsp;" is not an entity of XML; it was read as in HTML',
    "2 error: U+0008 is a character that XML forbids; it was dropped",
    '3 error: "&" starts no reference; it was read as &amp;',
  ]);
});

test.each(["I <3 you", "a < b", "a<b", "<<<", "<3>", "<ada@example.org>"])(
  "the title %j keeps its brackets and its end",
  (title) => {
    const { first, notes } = read(item(`<title>${title}</title><guid>urn:x:1</guid>`));
    expect([first.title.value, first.id]).toEqual([title, "urn:x:1"]);
    expect(notes).toContain('2 error: "<" starts no tag; it was read as &lt;');
  },
);

test("HTML that is neither escaped nor well-formed stays inside its element", () => {
  const { first } = read(item("<description>a<br>b<p class=x>c</i></description><title>T</title>"));
  expect([first.summary.value, first.title.value]).toEqual(['a<br/>b<p class="x">c', "T"]);
});

test("escaped HTML beside a bare tag is still HTML", () => {
  const { first } = read(item("<description><![CDATA[<p>a</p>]]><code>&lt;b&gt;</code></description>"));
  expect(first.summary.value).toBe("<p>a</p><code>&lt;b&gt;</code>");
});

test("what a server printed around the feed is skipped", () => {
  const { feed, notes } = read(`<b>Warning</b>\n<?xml version="1.0"?>${rss("")}\n<script></script>`);
  expect(feed.title.value).toBe("Notes");
  expect(notes).toEqual([
    "2 error: the XML declaration is not the first thing in the document",
    "4 error: everything after the root element was ignored",
  ]);
});

test("a truncated feed gives its whole entries, and an error", () => {
  const { feed, notes } = read(atom(entry() + entry(undefined, "urn:x:2")).slice(0, -30));
  expect(feed.entries.map(({ id }) => id)).toEqual(["urn:x:1"]);
  expect(notes).toEqual(["2 error: the document ends before </feed>; the unfinished <entry> was dropped"]);
});

test("defined entities are neither expanded nor fetched", () => {
  const doctype = '<!DOCTYPE rss [<!ENTITY a "<b>ha</b>"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "other.txt">]>';
  const { first, notes } = read(doctype + item("<title>&b;&c;</title>"));
  expect(first.title.value).toBe("&b;&c;");
  expect(notes[0]).toBe("1 warning: the definitions in the DOCTYPE were ignored");
});

test("a flood of faults is counted, not listed", () => {
  const { warnings } = read(item(`<title>${"&\n".repeat(10_005)}</title>`));
  expect(warnings.at(-2).line).toBe(10_001);
  expect(warnings.at(-1)).toEqual({ line: null, severity: "error", message: "5 more problems are not listed" });
});

test.each([
  [" \n", null, "is empty"],
  ["Hello", null, "is not a feed"],
  ["<!doctype html>\n<html><p>Hi", 2, "is an HTML page, not a feed"],
  ["<opml/>", 1, 'is not a feed: its root is "opml"'],
  ["<rdf:RDF><Person/></rdf:RDF>", 1, "is RDF, but not a feed: it has no RSS channel"],
  [atom("<a>".repeat(10_000)), 2, "has elements nested more than 256 deep"],
  [`{"a":\n${"[".repeat(10_000)}`, 2, "has values nested more than 256 deep"],
  ['{"a":1,\n}', 2, "is not valid JSON"],
  ['{"name":"x"}', null, "is JSON, but not a JSON Feed"],
])("refusal %#", (source, line, message) => {
  const error = refusal(source);
  expect(error).toBeInstanceOf(FeedError);
  expect(error).toMatchObject({ location: null, line, message, remedy: expect.stringMatching(/\.$/) });
});

test("too many bytes are refused unread", () => {
  expect(refusal(new Uint8Array(2 ** 28 + 1)).message).toBe("is larger than 256 MiB");
});
