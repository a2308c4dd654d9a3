import { expect, test } from "vitest";
import { truncate } from "./graphemes.ts";

const GRAPHEMES = [
  "a",
  "b",
  "🇯🇵",
  "🇫🇷",
  "e\u0301",
  "👨‍👩‍👧",
  "👍🏽",
  "\r\n",
  "1️⃣",
  "कि",
  "\u1112\u1161\u11ab",
  "𠮷",
  "é",
];

test("text is cut after the last grapheme that fits, at every length", () => {
  const text = GRAPHEMES.join("");
  const starts = Array.from({ length: GRAPHEMES.length + 1 }, (_, count) => GRAPHEMES.slice(0, count).join(""));
  for (let length = 0; length <= text.length + 1; length++) {
    expect(truncate(text, length)).toBe(starts.findLast((start) => start.length <= length));
  }
});
