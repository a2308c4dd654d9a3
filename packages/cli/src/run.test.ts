import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../site/test/scratch.js";
import { post, tinySite } from "../../site/test/tiny-site.js";
import { mismiy } from "../test/command.js";
import { parseCall } from "./arguments.ts";
import { COMMANDS } from "./commands/index.ts";

test("--version prints the package's", () => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(mismiy(scratch(), ["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test.each(COMMANDS)("$name has help, whose examples are calls of it", (command) => {
  const { status, stdout } = mismiy(scratch(), [...command.name.split(" "), "--help"]);
  expect(status).toBe(0);
  expect(command.examples).not.toEqual([]);
  for (const [example] of command.examples) {
    expect(stdout).toContain(example);
    const words = /mismiy([^)|>]*)/.exec(example)[1].match(/"[^"]*"|\S+/g) ?? [];
    expect(parseCall(words).command).toBe(command);
  }
});

test.each([
  [["--draft"], "--draft is not an option. Did you mean “--drafts”?"],
  [["-o"], "-o needs a value: -o DIR."],
  [["-o", "--drafts"], "-o needs a value: -o DIR."],
  [["--drafts=no"], "--drafts takes no value."],
  [["sevre"], "“sevre” is neither a command nor a folder. Did you mean “mismiy serve”?"],
  [["new"], "Usage: mismiy new TITLE..."],
  [["init", "a", "b"], "“b” is one argument too many."],
  [["serve", "--port", "http"], "--port needs a whole number up to 65535, not “http”."],
  [
    ["--url", "example.org"],
    "--url: “example.org” is not a full web address. Write one like https://example.org/blog/.",
  ],
  [["--feed-id", "x"], "--feed-id: “x” is not an absolute IRI. Write one like tag:example.org,2024:blog."],
  [["--locale", "zz"], "--locale: “zz” is not a known locale. Write one like fr-FR or fr_FR.UTF-8."],
])("%j is a wrong call", (args, message) => {
  const { status, stderr } = mismiy(scratch(), args);
  expect([status, stderr.split("\n")[0]]).toEqual([2, `mismiy: error: ${message}`]);
});

test("mistakes get their place, cause and remedy, and status 1", () => {
  const site = tinySite({ "posts/a.md": "tilte: A\n", "posts/b.md": post("B", 'draft: "\\e[2J"') });
  expect(mismiy(site)).toEqual({
    status: 1,
    stdout: "",
    stderr: `posts/a.md:1: error: There is no title, but there is “tilte”.
  Did you mean “title”?
posts/b.md:2: error: “draft: \\x1b[2J” is neither yes nor no.
  Write true or false.
Stopped by 2 errors.
`,
  });
});

test("NO_COLOR turns colour off", () => {
  const run = (env) => mismiy(scratch(), [], { env }).stderr.includes("\x1b[31merror");
  expect([run({ FORCE_COLOR: "1" }), run({ FORCE_COLOR: "1", NO_COLOR: "1" }), run({})]).toEqual([true, false, false]);
});
