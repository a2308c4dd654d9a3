import { expect, test } from "vitest";
import { read } from "../test/sources.js";

const declaration = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;
const [before, after] = ["<rss><channel><link/><description/><title>", "</title></channel></rss>"];
const bytes = (start, hex) => Buffer.concat([Buffer.from(start + before), Buffer.from(hex, "hex"), Buffer.from(after)]);
const whole = `${before}Zoë 🐟${after}`;
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (it) => it.codePointAt(0)).buffer);

test.each([
  ["a UTF-8 mark", Buffer.from(`\uFEFF${declaration("koi8-r")}${whole}`), "Zoë 🐟"],
  ["a mark in a string", `\uFEFF${whole}`, "Zoë 🐟"],
  ["UTF-16LE", Buffer.from(`\uFEFF${whole}`, "utf16le"), "Zoë 🐟"],
  ["UTF-16BE with no mark", Buffer.from(whole, "utf16le").swap16(), "Zoë 🐟"],
  ["UTF-32LE", utf32(`\uFEFF${whole}`), "Zoë 🐟"],
  ["UTF-32BE", utf32(whole).swap32(), "Zoë 🐟"],
  ["windows-1251", bytes(declaration("windows-1251"), "cce8f0"), "Мир"],
  ["Shift_JIS", bytes(declaration("Shift_JIS"), "93fa967b"), "日本"],
  ["GB2312", bytes(declaration("GB2312"), "d6d0cec4"), "中文"],
  ["GB2312 that is also valid UTF-8", bytes(declaration("GB2312"), "d2bb"), "一"],
  ["windows-1252 declared as Latin-1", bytes(declaration("ISO-8859-1"), "938094"), "“€”"],
])("%s is read without complaint", (_, input, title) => {
  const { feed, notes } = read(input);
  expect([feed.title.value, notes]).toEqual([title, []]);
});

test.each([
  [declaration("UTF-8"), "e974e9", "été", "1 error: the bytes are not utf-8; they were read as windows-1252"],
  [declaration("latin1"), "c3a9", "é", "1 error: the bytes are not windows-1252; they were read as utf-8"],
  [declaration("UTF-16"), "c3a9", "é", "1 error: the bytes are not utf-16le; they were read as utf-8"],
  [declaration("UTF-8"), "c3a9c3a9ff", "éé\uFFFD", "null error: some bytes are not utf-8; each became U+FFFD"],
  [declaration("x-none"), "c3a9", "é", '1 warning: the encoding "x-none" is unknown'],
  [`\n${declaration("cp1251")}`, "cc", "М", "2 error: the XML declaration is not the first thing in the document"],
])("%j with the bytes %s gives %s", (start, hex, title, note) => {
  const { feed, notes } = read(bytes(start, hex));
  expect([feed.title.value, notes]).toEqual([title, [note]]);
});

test("the charset outranks the declaration", () => {
  expect(read(bytes(declaration("latin1"), "cce8f0"), { charset: "windows-1251" }).feed.title.value).toBe("Мир");
});
