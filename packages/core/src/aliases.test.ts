import { expect, test } from "vitest";
import { readKeys } from "../test/read-post.js";

const read = (lines) => readKeys(lines, { siteUrl: "https://example.org/blog/" });

test.each([
  ["aliases: /2019/old/", ["2019/old/index.html"]],
  ["aliases: [old, ./old/, /blog/old/]", ["old/index.html"]],
  ["aliases: /a/, /b.php", ["a/index.html", "b.php/index.html"]],
  ["aliases: https://example.org/blog/my%20post.html#top", ["my post.html"]],
  ["redirect_from: /v1.2", ["v1.2/index.html"]],
])("%j redirects from %j", (lines, paths) => {
  expect(read(lines)).toMatchObject({ aliases: paths.map((path) => ({ path, line: 2 })), problems: [] });
});

test.each(["../../x.html", "/a/%2e%2e/%2e%2e/x", "a\\b", "a//b", "/?p=5", "/.git/config", "file:///x", "a%00b"])(
  "the alias %s is refused",
  (alias) => {
    expect(read(`aliases:\n- ${alias}`)).toMatchObject({
      aliases: [],
      problems: [`error a.md:3 The alias “${alias}” is not the path of a page inside the site.`],
    });
  },
);
