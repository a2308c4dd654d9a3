import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { importBlog } from "../../packages/import/dist/index.js";
import { build } from "../../packages/site/dist/index.js";
import { scratch } from "../../packages/site/test/scratch.js";

const SAMPLES = fileURLToPath(new URL("../../../shared/moving/", import.meta.url));

test.skipIf(!existsSync(SAMPLES)).each([
  ["wordpress/wptest.xml", { posts: 37, pages: 15 }, ["sticky/index.html", "about/index.html", "feed/index.html"]],
  ["ghost", { posts: 3, pages: 0, drafts: 0 }, ["post-1/index.html", "post-2/index.html", "post-3-lexical/index.html"]],
  [
    "substack",
    { posts: 4, pages: 1, drafts: 1 },
    ["p/plain-text.html", "p/podcast.html", "p/thread.html", "p/about-us.html"],
  ],
  [
    "medium",
    { posts: 7, pages: 1, drafts: 1, leftOut: { reply: 1 } },
    ["testpost-efefef12121212.html", "1234567890.html"],
  ],
])("the %s sample builds, with its old addresses and no e-mail address", async (name, counts, pages) => {
  const site = scratch();
  expect(await importBlog(SAMPLES + name, { root: site.root, url: "https://example.org/" })).toMatchObject(counts);
  await build({ root: site.root });
  expect(Object.keys(site.tree())).toEqual(expect.arrayContaining(pages.map((page) => `pub/${page}`)));
  expect(JSON.stringify(site.tree())).not.toMatch(/\w@(?:example|email)\.com/);
});
