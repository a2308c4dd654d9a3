import fc from "fast-check";

const awkward = fc.constantFrom(
  ..."<>&\"' \t\n\r\0\b\v\x7F\x85\u2028\uFFFE\uFFFF🐟",
  "]]>",
  "]]",
  "\uD83D",
  "\uDC1F",
  "&amp;",
);
const short = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: "binary", minLength: 1, maxLength: 1 })) });

/** Any Unicode, rich in what XML finds hard, and sometimes long enough for a CDATA section. */
export const anyText = fc.oneof(
  { arbitrary: short, weight: 5 },
  { arbitrary: short.map((text) => "<p>".repeat(400) + text), weight: 1 },
);

/** What should survive: the Char production of XML 1.0, worked out by code point. */
export function allowed(text) {
  const isChar = (code) =>
    [9, 10, 13].includes(code) ||
    (code >= 0x20 && code <= 0xd7ff) ||
    (code >= 0xe000 && code <= 0xfffd) ||
    code > 0xffff;
  return [...text].filter((character) => isChar(character.codePointAt(0))).join("");
}
