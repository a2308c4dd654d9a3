import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyText } from "../../xml/test/text.js";
import { AtomError, entryId, isAbsoluteIri, tagUri, uuidUrn } from "./index.ts";

const FEED_IDS = [
  ["urn:uuid:6f1d2c3e-8a47-4b59-9c0d-1e2f3a4b5c6d", "urn:uuid:d00db150-fe7c-5827-90a7-a7e6a499c9b1"],
  ["URN:UUID:6F1D2C3E-8A47-4B59-9C0D-1E2F3A4B5C6D", "urn:uuid:d00db150-fe7c-5827-90a7-a7e6a499c9b1"],
  ["tag:plot.example,2024:notes", "tag:plot.example,2024:notes:2024-01-15-frost"],
  ["tag:plot.example,2024:", "tag:plot.example,2024:2024-01-15-frost"],
  ["tag:plot.example,2024:a/notes", "tag:plot.example,2024:a/notes/2024-01-15-frost"],
  ["tag:plot.example,2024:a/", "tag:plot.example,2024:a/2024-01-15-frost"],
  ["https://plot.example/notes", "https://plot.example/notes/2024-01-15-frost"],
  ["https://plot.example/notes/", "https://plot.example/notes/2024-01-15-frost"],
  ["https://plot.example", "https://plot.example/2024-01-15-frost"],
  ["https://plot.example:", "https://plot.example:/2024-01-15-frost"],
  ["https://plot.example/?feed=1", "https://plot.example/?feed=1/2024-01-15-frost"],
  ["https://plot.example/#notes", "https://plot.example/#notes/2024-01-15-frost"],
  ["gemini://plot.example/log", "gemini://plot.example/log/2024-01-15-frost"],
  ["urn:example:notes", "urn:example:notes:2024-01-15-frost"],
  ["urn:uuid:notes", "urn:uuid:notes:2024-01-15-frost"],
];

test.each(FEED_IDS)("an entry of %s is %s", (feedId, expected) => {
  expect(entryId(feedId, "2024-01-15-frost")).toBe(expected);
});

test.each([
  ["urn:x:", "2025/café & co's:1", "2025/café%20&%20co's:1"],
  ["urn:x:", "100% %41", "100%25%20%41"],
  ["urn:x:", "c#?[1]", "c%23%3F%5B1%5D"],
  ["urn:x?q:", "c#?", "c%23?"],
  ["urn:x#f:", "c#?", "c%23?"],
])("after %s, the name %j is %s", (feedId, name, expected) => {
  expect(entryId(feedId, name)).toBe(feedId + expected);
});

test("any name gives an absolute IRI", () => {
  const feedId = fc.constantFrom("x:", "x:/", "file://", ...FEED_IDS.map(([id]) => id));
  const property = fc.property(feedId, anyText, (id, name) => isAbsoluteIri(entryId(id, name)));
  fc.assert(property, { seed: 4151, numRuns: 500 });
});

test("uuidUrn gives a version 5 UUID", () => {
  expect(uuidUrn("/srv/blog/posts", "30c72114-7908-4a69-84ff-7ed69090220d")).toBe(
    "urn:uuid:54a7caeb-78d0-5ee2-bc0e-df73a9fc03fa",
  );
});

test("any 128 bits are a namespace, and any text a name", () => {
  const property = fc.property(fc.uint8Array({ minLength: 16, maxLength: 16 }), anyText, (bytes, name) => {
    const hash = createHash("sha1").update(bytes).update(name).digest().subarray(0, 16);
    hash[6] = (hash[6] & 0x0f) | 0x50;
    hash[8] = (hash[8] & 0x3f) | 0x80;
    const urn = uuidUrn(name, Buffer.from(bytes).toString("hex").toUpperCase());
    expect(urn.replaceAll("-", "")).toBe(`urn:uuid:${hash.toString("hex")}`);
  });
  fc.assert(property, { seed: 4122 });
});

test.each([
  ["https://Example.org/a.html#b", "2026-01-15", "tag:example.org,2026-01-15:/a.html/b"],
  ["http://u:p@example.org.:8080/é?q=[1]", "2026", "tag:example.org,2026:/%C3%A9?q=%5B1%5D"],
  ["https://example.org", "2026-01-15T23:00:00-08:00", "tag:example.org,2026-01-15:/"],
  ["https://example.org", new Date("2026-01-15T23:00:00-08:00"), "tag:example.org,2026-01-16:/"],
])("the tag for %s on %j is %s", (url, date, expected) => {
  expect(tagUri(url, date)).toBe(expected);
});

test.each([
  [entryId, "notes", "a"],
  [entryId, "urn:x:1", undefined],
  [uuidUrn, "a", "not a uuid"],
  [uuidUrn, 5, "30c72114-7908-4a69-84ff-7ed69090220d"],
  [tagUri, "/a.html", "2026"],
  [tagUri, "mailto:a@b", "2026"],
  [tagUri, "https://example.org", "2025-02-29"],
])("%o refuses %j and %j", (derive, first, second) => {
  expect(() => derive(first, second)).toThrow(AtomError);
});
