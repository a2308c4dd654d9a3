import { closeSync, existsSync, openSync } from "node:fs";
import { readFeed } from "@mismiy/feeds";
import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../../../site/test/scratch.js";
import { mismiy } from "../../test/command.js";

const item = (title, day, rest = "") =>
  `<item><title>${title}</title><guid>${day}</guid><pubDate>0${day} Jan 2024 00:00 GMT</pubDate>${rest}</item>`;
const rss = (name, items) =>
  `<rss version="2.0"><channel><title>${name}</title><link>https://${name}.example/</link><description/>\n${items}</channel></rss>`;
const FILES = {
  "a.rss": rss("a", item("Frost", 1, "<category>cold</category>") + item("Beans", 3)),
  "b.rss": rss("b", item("R&D", 2)),
};
const titlesIn = (text) => readFeed(text).feed.entries.map(({ title }) => title.value);

test("convert writes the feed to standard output, and repairs to standard error", () => {
  const { status, stdout, stderr } = mismiy(scratch(), ["feed", "convert", "-"], { input: FILES["b.rss"] });
  expect([status, readFeed(stdout).format, titlesIn(stdout)]).toEqual([0, "atom", ["R&D"]]);
  expect(stderr).toBe('standard input:2: warning: "&" starts no reference; it was read as &amp;.\n');
});

test.each(["rss", "rdf", "json"])("convert --to %s -o replaces a file", (format) => {
  const folder = scratch({ ...FILES, out: "old" });
  expect(mismiy(folder, ["feed", "convert", "a.rss", "--to", format, "-o", "out"]).stdout).toBe("");
  expect([readFeed(folder.read("out")).format, Object.keys(folder.tree())]).toEqual([
    format,
    ["a.rss", "b.rss", "out"],
  ]);
});

test("a gemfeed needs --base", () => {
  const folder = scratch({ "index.gmi": "# Log\n=> a.gmi 2024-01-02 First\n" });
  expect(mismiy(folder, ["feed", "convert", "index.gmi"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--base URL"),
  });
  const { stdout } = mismiy(folder, ["feed", "convert", "index.gmi", "--base", "gemini://g.example/log/"]);
  expect(readFeed(stdout).feed.entries).toMatchObject([
    { id: "gemini://g.example/log/a.gmi", updated: "2024-01-02T12:00:00Z" },
  ]);
});

test.each([
  [[], ["Beans", "R&D", "Frost"]],
  [
    ["--limit", "2"],
    ["Beans", "R&D"],
  ],
  [["--match", "COLD|r&d", "--limit", "1"], ["R&D"]],
  [["--match", "title=cold"], []],
  [["--match", "s", "--match", "category=^c"], ["Frost"]],
])("merge %j", (args, titles) => {
  expect(titlesIn(mismiy(scratch(FILES), ["feed", "merge", "a.rss", "b.rss", ...args]).stdout)).toEqual(titles);
});

test("a source that fails is named, and only --keep-going writes the rest", () => {
  const folder = scratch({ ...FILES, out: "old" });
  const merge = (...args) => mismiy(folder, ["feed", "merge", "gone.rss", "a.rss", "-o", "out", ...args]);
  expect(merge()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^gone.rss: error: It does not exist\./),
  });
  expect(folder.read("out")).toBe("old");
  expect(merge("--keep-going").status).toBe(1);
  expect(titlesIn(folder.read("out"))).toEqual(["Beans", "Frost"]);
});

test("check gives lines and RFC sections", () => {
  const input = `<feed xmlns="http://www.w3.org/2005/Atom">
    <id>urn:x:1</id><title>T</title><updated>2024-01-01T00:00:00Z</updated><author><name>A</name></author><link rel="self" href="https://a.example/"/>
    <entry><id>no IRI</id><title>T</title><updated>2024-01-01T00:00:00Z</updated><content>x</content></entry>
  </feed>`;
  const check = (text) => mismiy(scratch(), ["feed", "check", "-"], { input: text });
  expect(check(input)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^standard input:3: error: The id "no IRI" is not an absolute IRI.* \(RFC 4287 §4\.2\.6\)\.\nAtom 1.0 with 1 entry: 1 error and 0 warnings\.\n$/,
    ),
  });
  expect(check(input.replace("no IRI", "urn:x:2"))).toEqual({
    status: 0,
    stdout: "Atom 1.0 with 1 entry: no problems.\n",
    stderr: "",
  });
});

test.each([
  [["convert", "a.rss", "--to", "csv"]],
  [["merge", "a.rss", "--match", "("]],
  [["merge", "a.rss", "--id", "x"]],
  [["convert"]],
])("feed %j is a wrong call", (args) => {
  expect(mismiy(scratch(FILES), ["feed", ...args])).toMatchObject({ status: 2, stdout: "" });
});

test("an export is converted with a caution", () => {
  const input = rss("w", '<wp:wxr_version xmlns:wp="http://wordpress.org/export/1.2/">1.2</wp:wxr_version>');
  expect(mismiy(scratch(), ["feed", "convert", "-"], { input }).stderr).toMatch(
    /^standard input: warning: This is a blog's export/,
  );
});

test.each([
  [
    rss("a", "<ttl>soon</ttl>"),
    'The text of <ttl>, "soon", is not a whole number of 1 or more (RSS 2.0, “<ttl> sub-element of <channel>”).',
  ],
  [
    '{"version": "https://jsonfeed.org/version/1.1", "title": "T", "items": [{"id": "1", "content_text": ""},\n{"id": "1", "content_text": ""}]}',
    'An earlier item has the id "1" too (JSON Feed 1.1, “Items”).',
  ],
])("check fails %s, with the line and the rule", (input, cause) => {
  const { status, stdout } = mismiy(scratch(), ["feed", "check", "-"], { input });
  expect([status, stdout.split("\n")[0]]).toEqual([1, `standard input:2: error: ${cause}`]);
});

test("an RSS feed's address is not given as that of its Atom version", () => {
  const input = rss("a", '<link xmlns="http://www.w3.org/2005/Atom" rel="self" href="https://a.example/rss"/>');
  const { links } = readFeed(mismiy(scratch(), ["feed", "convert", "-"], { input }).stdout).feed;
  expect(links.filter(({ href }) => href.endsWith("rss"))).toMatchObject([{ rel: "via", type: "application/rss+xml" }]);
});

test("convert says so when it leaves out an entry whose id is repeated", () => {
  const input = rss("a", item("One", 1) + item("Two", 1));
  const { stdout, stderr } = mismiy(scratch(), ["feed", "convert", "-", "--to", "json"], { input });
  expect([titlesIn(stdout).length, stderr]).toEqual([1, expect.stringContaining("Left out: 1 entry")]);
});

test.runIf(existsSync("/dev/full")).each([[["feed", "convert", "a.rss"]], [["feed", "check", "a.rss"]], [["--help"]]])(
  "%j says that the disk is full",
  (args) => {
    const output = openSync("/dev/full", "w");
    onTestFinished(() => closeSync(output));
    expect(mismiy(scratch(FILES), args, { output })).toMatchObject({
      status: 1,
      stderr: "standard output: error: It cannot be written: the disk is full.\n  Free some space and try again.\n",
    });
  },
);
