import { join } from "node:path";
import { expect, test } from "vitest";
import { reporting } from "../test/problems.js";
import { tempTree } from "../test/temp-tree.js";
import { displayPath, findFiles } from "./files.ts";

function list(files, hidden = "keep hidden") {
  const root = tempTree(Object.fromEntries(Object.entries(files).map(([name, file]) => [`posts/${name}`, file])));
  const listing = { root, exclude: new Set([join(root, "posts/pub")]), visited: new Set() };
  return reporting((report) =>
    findFiles(join(root, "posts"), { ...listing, report }, hidden).map(({ relativePath }) => relativePath),
  );
}

test.each([
  [
    "litter",
    {
      ".#a.md": { link: "nowhere" },
      "a.md~": "",
      ".DS_Store": "",
      "._a.md": "",
      "#a.md#": "",
      ".a.md.swp": "",
      "Thumbs.db": "",
    },
  ],
  ["links to outer folders", { self: { link: "." }, "b/up": { link: "../.." } }],
  ["links to each other", { x: { link: "y" }, y: { link: "x" } }],
  ["folders that link to each other", { "x/y": { link: "../y" }, "y/x": { link: "../x" } }],
  ["the output", { "pub/a.html": "", out: { link: "pub" } }],
])("a listing skips %s", (_, files) => {
  expect(list({ "a.md": "", ...files })).toMatchObject({ result: ["a.md"], problems: [] });
});

test.each([
  ["keep hidden", [".well-known/a", "B.md", "a/z.md", "linked/c.md", "node_modules/a.md"]],
  ["skip hidden", ["B.md", "a/z.md", "linked/c.md"]],
])("files come in a fixed order, through links: %s", (hidden, result) => {
  const files = {
    "a/z.md": "",
    "B.md": "",
    ".well-known/a": "",
    "node_modules/a.md": "",
    "../other/c.md": "",
    linked: { link: "../other" },
  };
  expect(list(files, hidden)).toMatchObject({ result, problems: [] });
});

test("a dangling link gives a warning", () => {
  const problems = ["warning posts/a.md:null This link leads nowhere, so it was skipped."];
  expect(list({ "a.md": { link: "gone.md" } })).toMatchObject({ result: [], problems });
});

test.each([
  ["/site", "."],
  ["/site/..a/b.md", "..a/b.md"],
  ["/site2/a.md", "/site2/a.md"],
])("%s is shown as %s", (path, shown) => {
  expect(displayPath("/site", path)).toBe(shown);
});
