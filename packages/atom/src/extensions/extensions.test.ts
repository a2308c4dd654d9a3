import { expect, test } from "vitest";
import { entry, head, problemsOf, updated, withEntry } from "../../test/examples.js";
import { writeFeed } from "../index.ts";

const X = { "xmlns:x": "urn:x" };
const THR = "http://purl.org/syndication/thread/1.0";
const flat = (feed) => writeFeed(feed, { indent: 0 });

test("threading", () => {
  const links = [{ rel: "replies", href: "r", replyCount: 0, repliesUpdated: updated }];
  const xml = flat(withEntry({ links, inReplyTo: [{ ref: "urn:x:q", href: "q" }], totalReplies: 0 }));
  expect(xml).toContain(`<feed xmlns="http://www.w3.org/2005/Atom" xmlns:thr="${THR}">`);
  expect(xml).toContain(`<link rel="replies" href="r" thr:count="0" thr:updated="${updated}"/>`);
  expect(xml).toContain('<thr:in-reply-to ref="urn:x:q" href="q"/><thr:total>0</thr:total></entry>');
});

test("history and deleted entries come before the entries", () => {
  const deletedEntries = [{ ref: "urn:x:0", when: updated, by: "Ada", comment: "Spam" }];
  expect(flat({ ...head, entries: [entry], deletedEntries, complete: true, archive: false })).toContain(
    `<fh:complete/><at:deleted-entry ref="urn:x:0" when="${updated}">` +
      "<at:by><name>Ada</name></at:by><at:comment>Spam</at:comment></at:deleted-entry><entry>",
  );
});

test("Media RSS", () => {
  const contents = [{ url: "a.mp4", isDefault: false, duration: 1.5, thumbnails: ["a.jpg"] }];
  expect(flat(withEntry({ media: { groups: [{ contents, title: "A" }], keywords: ["b", "c"] } }))).toContain(
    '<media:group><media:content url="a.mp4" isDefault="false" duration="1.5"><media:thumbnail url="a.jpg"/>' +
      "</media:content><media:title>A</media:title></media:group><media:keywords>b, c</media:keywords>",
  );
});

test("foreign elements are not indented, and stay out of the Atom namespace", () => {
  const extensions = [{ name: "x:a", attributes: X, children: [{ name: "id" }] }, { name: "title" }];
  expect(writeFeed({ ...head, extensions })).toContain('\n  <x:a><id xmlns=""/></x:a>\n  <title xmlns=""/>\n');
});

test("a foreign prefix cannot capture a typed extension", () => {
  const attributes = { "xmlns:thr": "urn:other", "thr:a": "1" };
  const xml = flat({ ...withEntry({ totalReplies: 1 }), attributes });
  expect(xml).toContain(`xmlns:thr="urn:other" xmlns:thr2="${THR}" thr:a="1">`);
  expect(xml).toContain("<thr2:total>");
});

const replies = (attributes) => ({ links: [{ rel: "replies", href: "r", replyCount: 1, attributes }] });

test.each([
  [{ extensions: [{ name: "id", attributes: { xmlns: "http://www.w3.org/2005/Atom" } }] }, "extensions[0] 4287§6.4"],
  [{ extensions: [{ name: "x:a" }] }, "extensions[0].name 4287§6.4"],
  [{ extensions: [{ name: "a", children: [{ name: "b c" }] }] }, "extensions[0].children[0].name 4287§6.4"],
  [{ extensions: ["<x:a/>"] }, "extensions[0] 4287§6.4"],
  [{ attributes: { mark: "1" } }, "attributes.mark 4287§2"],
  [{ attributes: { xmlns: "urn:x" } }, "attributes.xmlns 4287§2"],
  [{ attributes: { "x:a": "1" } }, "attributes.x:a 4287§2"],
  [{ attributes: { "xml:lang": "!" } }, "attributes.xml:lang 4287§2"],
  [{ links: [{ href: "a", attributes: { rel: 5 } }] }, "links[0].attributes.rel 4287§2"],
  [replies({ "xmlns:t": THR, "t:count": 2 }), "links[0].attributes.t:count 4685§4"],
  [replies({ "xmlns:thr": "urn:other" }), "links[0].attributes.xmlns:thr 4287§4.2.7"],
])("%j is refused", (changes, expected) => {
  expect(problemsOf(withEntry(changes))).toEqual([`error entries[0].${expected}`]);
});

test("a name that ASCII cannot hold is a listed problem", () => {
  const feed = { ...head, extensions: [{ name: "x:café", attributes: X }] };
  expect(() => writeFeed(feed, { encoding: "ascii" })).toThrow(/Atom:\n {2}extensions\[0\]\.name: .* ASCII/);
});
