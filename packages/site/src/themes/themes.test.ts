import { mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scratch } from "../../test/scratch.js";
import { BARE, errorsOf, lines, META, post, tinySite } from "../../test/tiny-site.js";
import { checkTheme } from "../index.ts";

const manifest = (mismiy, rest = {}) => JSON.stringify({ mismiy, ...rest });
const themed = (theme, files) =>
  tinySite({ "posts/META.yaml": `${META}theme: "${theme}"`, "posts/2024-01-01-a.md": post("A"), ...files }, {});
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

describe("look-up", () => {
  test.each([
    ["./look", "look"],
    ["plain", "node_modules/plain"],
    ["@scope/hidden", "node_modules/@scope/hidden"],
    ["linked", "store/linked"],
  ])("finds %s", async (theme, folder) => {
    const site = themed(
      theme,
      under(folder, { "package.json": manifest({}, { exports: {} }), "templates/post.html": "Found" }),
    );
    mkdirSync(site.path("node_modules"), { recursive: true });
    symlinkSync("../store/linked", site.path("node_modules/linked"));
    await site.build();
    expect(site.read("pub/2024-01-01-a.html")).toBe("Found");
  });

  test("a missing theme gets the install command", async () => {
    await expect(themed("@scope/absent").build()).rejects.toMatchObject({
      problems: [{ file: "posts/META.yaml", line: 4, remedy: "Install it with: npm install @scope/absent" }],
    });
  });

  test.each([
    [{ contract: 2 }, "The theme needs version 2 of the template contract, and this Mismiy provides version 1."],
    [{ extends: "." }, "The theme “.” extends itself."],
    [{ params: [] }, "“params” is not an object."],
  ])("%j is refused", async (field, cause) => {
    const site = themed("./look", { "look/package.json": manifest(field), "look/templates/post.html": "" });
    expect(await errorsOf(site.build())).toEqual([`look/package.json:1 ${cause}`]);
  });
});

test("the site overrides its theme, and the theme its parent, file by file and param by param", async () => {
  const layer = (name, parts) =>
    Object.fromEntries(
      parts.flatMap((part) => [
        [`templates/${part}`, name],
        [`static/${part}`, name],
      ]),
    );
  const site = themed("./child", {
    "posts/META.yaml": `${META}theme: ./child\nparams: {words: {a: site}}`,
    ...layer("site", ["a"]),
    ...under("child", {
      ...layer("child", ["a", "b"]),
      "package.json": manifest({ extends: "../parent", params: { words: { a: "", b: "child" } } }),
    }),
    ...under("parent", {
      ...layer("parent", ["a", "b", "c"]),
      "package.json": manifest({ params: { words: { b: "", c: "parent" } } }),
      "templates/post.html": "{{> a}} {{> b}} {{> c}}, {{#site.params.words}}{{a}} {{b}} {{c}}{{/site.params.words}}",
    }),
  });
  await site.build();
  expect(site.tree("pub")).toMatchObject({
    "2024-01-01-a.html": "site child parent, site child parent",
    a: "site",
    b: "child",
    c: "parent",
  });
});

test("the default theme's files come only with its templates", async () => {
  const site = tinySite({ "posts/2024-01-01-a.md": post("A"), "templates/page.html": null }, BARE);
  await site.build();
  expect(site.has("pub/theme.css")).toBe(false);
  site.write({ "pages/b.md": post("B") });
  await site.build();
  expect(site.has("pub/theme.css")).toBe(true);
});

describe("checkTheme", () => {
  test.each(["@mismiy/theme-default", "@mismiy/theme-cards"])("passes %s", async (theme) => {
    expect(await checkTheme(theme, scratch().root)).toEqual([]);
  });

  test("finds each kind of fault, once", async () => {
    const { root } = scratch({
      "templates/post.html": [
        "{{tilte}} {{published.yaer}} {{{body}}} {{{summary}}} {{{href}}} {{#mood}}{{mood}}{{/mood}}",
        "{{{title}}} {{#tags}}{{&label}}{{/tags}}",
        '<a href="{{href}}" title={{title}}>',
        '<link href="{{dotdotslash}}gone.css">',
      ].join("\n"),
      "templates/index.html": "{{> heder}}",
      "templates/tagged.html": "{{nonsense}}\n{{body}}",
    });
    const { problems } = await checkTheme(".", root).catch((error) => error);
    expect(lines(problems).map((line) => line.replace("templates/", "").replace(/ On .*/, " A broken link"))).toEqual([
      ". The theme has no page.html, so the default theme's is used.",
      "index.html:1 There is no partial called “heder”.",
      "post.html:1 There is no variable called “tilte” here.",
      "post.html:1 There is no variable called “published.yaer” here.",
      "post.html:1 There is no variable called “mood” here.",
      "post.html:2 “title” is a writer's text, and is inserted unescaped.",
      "post.html:2 “label” is a writer's text, and is inserted unescaped.",
      "post.html:3 A broken link",
      "post.html:3 “title” is a writer's text, and is an attribute's value with no quotes.",
      "post.html:4 A broken link",
      "tagged.html:1 There is no variable called “nonsense” here.",
      "tagged.html:2 “body” is HTML, so readers would see its tags.",
    ]);
  });
});
