import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { reporting } from "../test/problems.js";
import { tempTree } from "../test/temp-tree.js";
import { decodeText, readText } from "./text.ts";

const TEXT = "title: Café 🎉\n\nText\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (letter) => letter.codePointAt(0)).buffer);
const decode = (bytes) => reporting((report) => decodeText(Buffer.from(bytes), "a.md", report));

test.each([
  ["UTF-8", TEXT],
  ["a BOM", `\uFEFF${TEXT}`],
  ["two BOMs", `\uFEFF\uFEFF${TEXT}`],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
  ["CRLF converted twice", TEXT.replaceAll("\n", "\r\r\n")],
  ["UTF-16LE and CRLF", utf16(`\uFEFF${TEXT.replaceAll("\n", "\r\n")}`)],
  ["UTF-16BE", utf16(`\uFEFF${TEXT}`).swap16()],
  ["unmarked UTF-16LE", utf16(TEXT)],
  ["unmarked UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-32LE", utf32(`\uFEFF${TEXT}`)],
  ["UTF-32BE", utf32(`\uFEFF${TEXT}`).swap32()],
])("a file with %s gives the clean text", (_, bytes) => {
  expect(decode(bytes)).toMatchObject({ result: TEXT, problems: [] });
});

test.each([
  ["a\n\x93Caf\xe9\x94 \x80", "a\n“Café” €"],
  ["Caf\xc3\xa9\nit\x92s", "Café\nit’s"],
])("stray bytes are read as Windows-1252, with a warning: %j", (bytes, result) => {
  const problems = ["warning a.md:2 The file is not UTF-8, so it was read as Windows-1252."];
  expect(decode(Buffer.from(bytes, "latin1"))).toMatchObject({ result, problems });
});

test.each([
  ["ab\nc\0", "error a.md:2 The file holds binary data, not text."],
  [utf16("\uFEFFab").subarray(0, 5), "error a.md:null The file is damaged UTF-16LE."],
  [utf16("\uFEFFa\ud800b"), "error a.md:null The file is damaged UTF-16LE."],
])("bytes that are not text are refused: %#", (bytes, problem) => {
  expect(decode(bytes)).toMatchObject({ result: null, problems: [problem] });
});

test.each([
  ["empty.md", "", []],
  ["big.md", null, ["error big.md:null The file is larger than the limit of 16 MiB."]],
  ["gone.md", null, ["error gone.md:null The file cannot be read: it does not exist."]],
  ["folder", null, ["error folder:null The file cannot be read: it is a folder, not a file."]],
])("reading %s", (file, result, problems) => {
  const root = tempTree({ "empty.md": "", "big.md": "", "folder/a": "" });
  truncateSync(join(root, "big.md"), 2 ** 24 + 1);
  expect(reporting((report) => readText(join(root, file), file, report))).toMatchObject({ result, problems });
});
