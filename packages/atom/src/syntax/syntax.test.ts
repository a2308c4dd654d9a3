import fc from "fast-check";
import { expect, test } from "vitest";
import { withEntry } from "../../test/examples.js";
import { isAbsoluteIri, isEmail, isIriReference, isLanguageTag, isMediaType, toIri, validateFeed } from "../index.ts";

const predicates = { isAbsoluteIri, isEmail, isIriReference, isLanguageTag, isMediaType };

test.each([
  [
    "isAbsoluteIri",
    [
      "urn:x:1",
      "https://u:p@例え.jp:80/é?q=\uE000#f?/",
      "http://[::1]:8/",
      "http://[::ffff:1.2.3.4]",
      "http://[v1.a]",
      "x:",
    ],
    ["", "/a", "//host/a", "1a:b", "http://a/\uE000", "http://a:b/", "http://[1::2::3]", "http://[1:2]", "urn:\u202E"],
  ],
  [
    "isIriReference",
    ["", "../a.html", "?a=1&b=2", "#f", "./a:b", "%20", "🐟"],
    ["a b", "%", "%2g", "a#b#c", ":a", "a[1]", "a\n", "\uD83D"],
  ],
  [
    "isEmail",
    ["a@b", "a.b+c@example.org", '"a b"@c', "a@[1.2.3.4]"],
    ["a", "a@", "a..b@c", "A <a@b>", "mailto:a@b", "é@b", "a@b\n"],
  ],
  [
    "isLanguageTag",
    ["en", "zh-Hant-TW", "es-419", "x-private"],
    ["", "en_GB", "en-", "en--GB", "1en", "en-abcdefghi", "en\n"],
  ],
  [
    "isMediaType",
    ["text/html", "image/svg+xml", 'a/b; c=d;e="f, g"'],
    ["html", "a/", "a/b/c", "*/*", "a/b;", "a/b; c", " a/b"],
  ],
])("%s", (name, good, bad) => {
  expect([...good, ...bad, undefined, null, 5, good].filter(predicates[name])).toEqual(good);
});

test.each([
  ["a b/é.html?q=a b#c d", "a%20b/é.html?q=a%20b#c%20d"],
  ["100% %41", "100%25%20%41"],
  ["a#b#c", "a#b%23c"],
  ["my note: 1/a:b", "my%20note%3A%201/a:b"],
  ["http://a@b@[::1]:80/[x]", "http://a%40b@[::1]:80/%5Bx%5D"],
  ["\uD83D\uFFFF", "%EF%BF%BD%EF%BF%BF"],
])("toIri(%j) is %j", (text, iri) => {
  expect(toIri(text)).toBe(iri);
});

test("toIri gives a reference that a second pass leaves alone, and loses nothing", () => {
  const unit = fc.oneof(fc.constantFrom(..."/:@?#[] a1.", "//", "http:"), fc.string({ unit: "binary", maxLength: 1 }));
  const property = fc.property(fc.string({ unit }), (text) => {
    const iri = toIri(text);
    expect(isIriReference(iri)).toBe(true);
    expect(iri).not.toMatch(/[\p{Cc} "<>\\^`{|}]|#.*#/u);
    if (!text.includes("%")) expect(decodeURIComponent(iri)).toBe(text);
  });
  fc.assert(property, { seed: 3987, numRuns: 1000 });
});

// A pattern that is quadratic would take minutes here, and fail by the test's time limit.
test.each(["a", "a.", "a-", " ", ":1", "@", "%", "&a", "<a ", "=", "1"])(
  "a long run of %j is refused quickly",
  (unit) => {
    for (const start of ["", "http://", "http://[", "a/b;", "<a"]) {
      const value = `${start}${unit.repeat(100_000)}\n<`;
      expect(Object.values(predicates).filter((is) => is(value))).toEqual([]);
      const changes = { updated: value, summary: { type: "xhtml", value }, content: { type: "a/b", value } };
      const errors = validateFeed(withEntry(changes)).filter(({ severity }) => severity === "error");
      expect(errors.map(({ path }) => path).sort()).toEqual([
        "entries[0].content.value",
        "entries[0].summary.value",
        "entries[0].updated",
      ]);
    }
  },
);

test("a data URI of many megabytes is an IRI", () => {
  expect(isAbsoluteIri(`data:image/png;base64,${"AAAA".repeat(3_000_000)}`)).toBe(true);
});
