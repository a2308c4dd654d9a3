import { expect, test } from "vitest";
import { tinySite } from "../test/tiny-site.js";
import { build, OptionError } from "./index.ts";

test.each([
  ["root", 5, "“root” must be a string, not 5."],
  ["sources", "posts", "“sources” must be an array of strings, not 'posts'."],
  ["outDir", ["pub"], "“outDir” must be a string, not [ 'pub' ]."],
  ["drafts", "false", "“drafts” must be true or false, not 'false'."],
  ["asOf", 2024, "“asOf” must be a Date or a string, not 2024."],
  ["theme", null, "“theme” must be a string, not null."],
  ["threads", "2", "“threads” must be a number, not '2'."],
  ["onProgress", true, "“onProgress” must be a function, not true."],
  ["plugins", ["x"], "“plugins” must be an array of functions, each alone or as [plugin, ...options], not [ 'x' ]."],
])("%s of the wrong type is refused", async (option, value, message) => {
  const error = await tinySite({})
    .build({ [option]: value })
    .catch((thrown) => thrown);
  expect([error instanceof OptionError, error.option, error.message]).toEqual([true, option, message]);
});

test("a folder in place of the options is refused", async () => {
  await expect(build("blog")).rejects.toThrow(`The options must be an object, like { root: "blog" }, not 'blog'.`);
});

test("an unknown option gives a warning, and null is the default", async () => {
  const site = tinySite({});
  expect((await site.build({ outdir: "out", outDir: null, drafts: null })).warnings).toMatchObject([
    { cause: "The option “outdir” is unknown, so it has no effect.", remedy: "Did you mean “outDir”?" },
  ]);
  expect(site.has("pub/index.html")).toBe(true);
});
