import { writeFeed } from "@mismiy/atom";
import fc from "fast-check";
import { feed as sample } from "../../atom/scripts/sample.mjs";
import { anyFeed } from "../../atom/test/arbitraries.js";
import { anyText } from "../../xml/test/text.js";
import { ATOM, atom, DATED, entry, rss, XHTML } from "./sources.js";

// Documents that are valid in their own format, made of parts that another format has no place for, or forbids.

const some = (...parts) => fc.shuffledSubarray(parts).map((chosen) => chosen.join(""));
const few = (item) => fc.array(item, { maxLength: 3 });
const optional = (members) => fc.record(members, { requiredKeys: [] });
const SITE = "https://example.org/";
const DC = 'xmlns:dc="http://purl.org/dc/elements/1.1/"';
const RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"';
const ABOUT = `<title>T</title><link>${SITE}</link>`;
const IMAGE = `${ABOUT}<url>${SITE}a.png</url>`;
const FORM = `${ABOUT}<description>D</description><name>q</name>`;
const EXTENSIONS = [
  '<p:owner xmlns:p="urn:p"><p:name>A</p:name><p:email>e</p:email></p:owner>',
  '<p:image xmlns:p="urn:p" href="a"/>',
  '<p:mixed xmlns:p="urn:p">a<b xmlns="">c</b></p:mixed>',
  `<dc:subject ${DC}>s</dc:subject>`,
];

const atomParts = [
  ...EXTENSIONS,
  '<link href="https://bücher.example/café.html"/>',
  '<link href="a.txt" type="text/plain"/>',
  '<link rel="self" href="feed"/><link rel="next" href="feed"/>',
  '<link rel="enclosure" href="é.mp3"/>',
  `<link rel="enclosure" href="${SITE}é.mp3"/>`,
  '<link rel="replies" type="text/html" href="#c"/>',
  "<author><name>A :-) \\</name><email>a+b@example.org</email></author>",
  '<author><name>B</name><email>"b c"@example.org</email></author>',
  '<category term="t" scheme="urn:s" label="L"/>',
  '<ttl xmlns="">never</ttl><title xmlns="">Again</title><guid xmlns="">1</guid><category xmlns="" a="b"><c/></category>',
];
const content = fc.constantFrom(
  "<content/>",
  `<content type="xhtml"><div ${XHTML}><a href="a">b</a></div></content>`,
  '<summary>s</summary><content type="image/png">AAAA</content>',
  '<summary>s</summary><content type="video/mp4" src="é.mp4"/>',
);
const atomEntry = fc
  .tuple(content, some(...atomParts), fc.constantFrom("urn:x:1", "tag:example.org,2026:é", `${SITE}é`), fc.boolean())
  .map(([body, parts, id, isTitled]) => entry(body + parts, id).replace("One", isTitled ? "One" : ""));
const atomFeed = fc
  .tuple(some(...atomParts, "<logo>é.png</logo>"), few(atomEntry), some(` xml:base="${SITE}é/"`, ' xml:lang="x-own"'))
  .map(([head, entries, attributes]) => atom(head + entries.join(""), attributes));

const rssItem = fc.tuple(
  fc.constantFrom("<title>T</title>", "<title/>", "<description>&lt;p>a</description>"),
  fc.constantFrom("", '<guid isPermaLink="false">a N</guid>', `<guid>${SITE}N</guid>`),
  some(
    ...EXTENSIONS,
    DATED,
    `<link>${SITE}a</link>`,
    "<author>Ada &lt;ada@example.org></author>",
    '<category domain="a b">c</category><category/>',
    `<comments>${SITE}c</comments>`,
    `<enclosure url="${SITE}a.mp3" length="1" type="audio/mpeg"/>`,
    `<source url="${SITE}s"/>`,
  ),
);
const rssHead = some(
  ...EXTENSIONS,
  DATED,
  `<image>${IMAGE}<width>1</width></image>`,
  `<textInput>${FORM}</textInput>`,
  `<link ${ATOM} rel="self" href="${SITE}rss"/>`,
  "<language>en-us</language><ttl>5</ttl><skipDays><day>Monday</day></skipDays>",
  "<managingEditor>a@example.org</managingEditor><webMaster>b@example.org</webMaster>",
);
const rssFeed = fc
  .tuple(rssHead, few(rssItem))
  .map(([head, items]) =>
    rss(head + items.map(([text, guid, rest], at) => `<item>${text}${guid.replace("N", at)}${rest}</item>`).join("")),
  );

const rdfFeed = fc
  .tuple(
    some(
      `<image rdf:resource="${SITE}a.png"/>`,
      `<textinput rdf:resource="${SITE}"/>`,
      `<dc:date ${DC}>2020</dc:date>`,
    ),
    some(
      `<image rdf:about="${SITE}a.png">${IMAGE}</image>`,
      `<textinput rdf:about="${SITE}">${FORM}</textinput>`,
      `<item rdf:about="${SITE}é">${ABOUT}<dc:creator ${DC}><rdf:Description dc:title="A"/></dc:creator></item>`,
      `<p:Topic xmlns:p="urn:p" rdf:about="urn:t"><p:name>t</p:name></p:Topic>`,
    ),
  )
  .map(
    ([head, rest]) =>
      `<rdf:RDF ${RDF}><channel rdf:about="${SITE}">${ABOUT}<description/>${head}</channel>${rest}</rdf:RDF>`,
  );

const url = fc.constantFrom(SITE, `${SITE}é`, "a.html", "mailto:ada@example.org");
const authors = few(fc.oneof(fc.record({ name: anyText }), fc.record({ url }), fc.record({ avatar: url })));
const jsonItem = optional({
  title: anyText,
  summary: anyText,
  content_html: anyText,
  url,
  external_url: url,
  image: url,
  authors,
  tags: few(anyText),
  date_published: fc.constant("2024-03-05t10:00:00.5z"),
  attachments: few(fc.record({ url, mime_type: fc.constant("a/b"), size_in_bytes: fc.constantFrom(0, 1.5, 1e30) })),
  _own: fc.jsonValue({ maxDepth: 1 }),
});
const jsonFeed = fc
  .tuple(optional({ home_page_url: url, feed_url: url, icon: url, authors }), anyText, few(fc.tuple(anyText, jsonItem)))
  .map(([head, title, items]) =>
    JSON.stringify({
      version: "https://jsonfeed.org/version/1.1",
      title,
      ...head,
      items: items.map(([text, item], at) => ({ id: `${at}${text}`, content_text: text, ...item })),
    }),
  );

export const VALID_SOURCES = {
  "Atom with any text": fc
    .oneof({ arbitrary: anyFeed, weight: 20 }, { arbitrary: fc.constant(sample), weight: 1 })
    .map((feed) => writeFeed(feed)),
  Atom: atomFeed,
  "RSS 2.0": rssFeed,
  "RSS 1.0": rdfFeed,
  "JSON Feed": jsonFeed,
};
