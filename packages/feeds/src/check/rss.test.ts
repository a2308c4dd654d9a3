import { expect, test } from "vitest";
import { DATED, errorsIn, findings, read, rss } from "../../test/sources.js";
import { readFeed } from "../index.ts";

const item = (inside) => `<item><title>T</title>${inside}</item>`;
const dated = (date) => item(`<pubDate>${date}</pubDate>`);
const image = (inside) => `<image><url>https://example.org/a.png</url><title>T</title>${inside}</image>`;
const LINK = "<link>https://example.org/</link>";

test.each([
  dated("Tue, 05 Mar 2024 10:00:00 +0100"),
  dated("5 Mar 24 10:00 A"),
  dated("Tue, 05 Mar 2024 10:00:00 -0500 (Eastern (Standard) Time)"),
  item("<author>ada@example.org (Ada)</author><category>a</category><category>b</category>"),
  item('<guid isPermaLink="false">17</guid>') + item("<guid>https://example.org/17</guid>"),
  item('<enclosure url="https://example.org/a.mp3" length="0" type="audio/mpeg"/>'),
  "<item><description>Only this</description></item>",
  "<language>pt-BR</language><ttl>60</ttl>",
  image(`${LINK}<width>144</width><height>400</height>`),
  '<cloud domain="example.org" port="80" path="/n" registerProcedure="" protocol="http-post"/>',
  "<skipHours><hour>0</hour><hour>23</hour></skipHours><skipDays><day>Sunday</day></skipDays>",
  '<p:any xmlns:p="urn:p" a="1"><inner/></p:any>',
])("%s is valid", (inside) => {
  expect(errorsIn(rss(inside))).toEqual([]);
});

test.each([
  ["<title>Again</title>", "more than one <title>", "Required channel elements"],
  ["<colour>red</colour>", "<colour> has no place in <channel>", "Extending RSS"],
  ["<item><category>a</category></item>", "neither a <title> nor", "Elements of <item>"],
  [item("<link>/a.html</link>"), "not a full URL", "URLs"],
  [item("<link>https://example.org/café</link>"), "not a full URL", "URLs"],
  [item("<guid>17</guid>"), 'needs isPermaLink="false"', "<guid> sub-element of <item>"],
  [item('<guid isPermaLink="no">17</guid>'), "not one of true, false", "<guid> sub-element of <item>"],
  [item("<guid>https://example.org/</guid>").repeat(2), "an earlier item", "<guid> sub-element of <item>"],
  [item("<author>Ada</author>"), "not an email address", "E-mail Addresses"],
  [item('<enclosure url="https://example.org/a" type="a/b"/>'), "no length", "<enclosure> sub-element of <item>"],
  [item("<source>S</source>"), "no url", "<source> sub-element of <item>"],
  [dated("2024-03-05T10:00:00Z"), "not an RFC 822 date", "5"],
  [dated("05 Mar 2024 10:00 J"), "not an RFC 822 date", "5"],
  [dated("Mon, 05 Mar 2024 10:00 GMT"), "should be Tue", "5"],
  [dated("30 Feb 2024 10:00 GMT"), "does not exist", "5"],
  ["<language>english</language>", "not a language code", "Optional channel elements"],
  ["<ttl>-1</ttl>", "not a whole number", "<ttl> sub-element of <channel>"],
  [image(""), "no <link>", "<image> sub-element of <channel>"],
  [image(`${LINK}<width>145</width>`), "from 1 to 144", "<image> sub-element of <channel>"],
  [
    '<cloud domain="a" port="x" path="/" registerProcedure="p" protocol="soap"/>',
    "port",
    "<cloud> sub-element of <channel>",
  ],
  ["<skipHours><hour>25</hour></skipHours>", "from 0 to 24", "Optional channel elements"],
  ["<skipDays><day>Monday</day><day>Monday</day></skipDays>", "more than one <day>", "Optional channel elements"],
  ["<copyright>A & B</copyright>", "starts no reference", "Well-Formed XML Documents"],
  ["<p:any/>", "not declared", "Conformance of Documents"],
])("%s is one error, with its line and rule", (inside, words, section) => {
  const errors = errorsIn(rss(inside));
  expect(errors).toEqual([expect.stringContaining(words)]);
  expect([errors[0].slice(0, 2), errors[0].slice(-section.length - 3)]).toEqual(["2 ", `: ${section}]`]);
});

test("only the check is strict, and it does not change what is read", () => {
  const source = rss(`<ttl>soon</ttl>${item(`${DATED}<author>Ada</author><guid>17</guid>`)}`);
  expect([read(source).notes, findings(source).length]).toEqual([[], 3]);
  expect(readFeed(source, { validate: true }).feed).toEqual(read(source).feed);
});

test("a feed outside Atom's namespace does not pass for Atom 0.3", () => {
  expect(errorsIn('<feed version="1.0"><entry/></feed>')).toEqual([expect.stringMatching(/^1 .*namespace.*4287: 1.2/)]);
  expect(errorsIn('<feed version="0.3" xmlns="http://purl.org/atom/ns#"/>')).toHaveLength(3);
});

test("RSS 1.0 must be RDF", () => {
  const source = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/">
    <channel rdf:about="urn:x:1"><title>T</title>${LINK}<description/><o xmlns="urn:p"><a/><b/></o></channel></rdf:RDF>`;
  expect(errorsIn(source)).toEqual([
    "2 error: <o> holds several elements, so it needs an rdf:parseType [RDF/XML: Grammar]",
  ]);
});

test("what the reader finds in RSS 1.0 cites a rule too", () => {
  const source = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/">
    <channel rdf:about="urn:x:1"><title>T</title>${LINK}
    <date xmlns="http://purl.org/dc/elements/1.1/">soon</date></channel>
    <item rdf:about="urn:x:2"/></rdf:RDF>`;
  expect(errorsIn(source)).toEqual([
    "2 error: the channel has no <description> [RSS 1.0: <channel>]",
    '3 error: "soon" cannot be read as a date; it was dropped [W3C Date and Time Formats: Formats]',
    "4 error: the item has neither a <title> nor a <description> [RSS 1.0: <item>]",
  ]);
});
