import { expect, test } from "vitest";
import { readKeys } from "../test/read-post.js";

test.each([
  ["enclosure: a.mp3", { type: null, length: null, line: 2 }],
  ["enclosure:\n  url: a.mp3\n  type: audio/mpeg\n  length: 12", { type: "audio/mpeg", length: 12, line: 3 }],
  ["enclosure: {url: a.mp3, length: 0}", { type: null, length: null, line: 2 }],
])("%j is read", (lines, rest) => {
  expect(readKeys(lines)).toMatchObject({ enclosures: [{ target: "a.mp3", ...rest }], problems: [] });
});

test.each([
  ["type: audio/mpeg", "3 The enclosure names no file."],
  ["url: a\n  type: mp3", "4 The type “mp3” is not a media type."],
  ["url: a\n  length: 12 MB", "4 The length “12 MB” is not a whole number above 0."],
])("an enclosure with %j is an error", (lines, problem) => {
  expect(readKeys(`enclosure:\n  ${lines}`).problems).toEqual([`error a.md:${problem}`]);
});
