import { expect, test } from "vitest";
import { lines, META, post, tinySite } from "../../test/tiny-site.js";
import { Builder } from "../index.ts";

const preview = (files, base) => new Builder(tinySite(files, base).options()).preview();
const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, at) => entry(at)));

test("tags that make very many pages get a warning, which names the setting that ends it", async () => {
  const tagsOf = (at) => [..."abcdefghijkl"].map((letter) => `${letter}${at}`);
  const posts = many(4, (at) => [`posts/2024-01-01-${at}.md`, post("A", `tags: [${tagsOf(at)}]`)]);
  const { warnings } = await preview(posts);
  // Twelve tags make 66 pairs and 220 triples.
  expect(lines(warnings)).toEqual(["posts/META.yaml Tags that occur together make 1,144 extra tag pages."]);
  const setting = warnings[0].remedy.split("\n")[1];
  expect(setting).toBe("tag_combinations: 1");
  expect((await preview({ ...posts, "posts/META.yaml": META + setting })).warnings).toEqual([]);
});

const pages = (count) => many(count, (at) => [`pages/p${100 + at}.md`, post("P")]);

test.each([
  [100, []],
  [130, ["pages/p200.md The site has 130 top-level pages, and its menu stops at 100, just before this one."]],
])("with %i pages, the menu has 100", async (count, warnings) => {
  const site = await preview(pages(count), { "posts/META.yaml": META });
  expect((await site.read("p100.html")).text.match(/<a href="p\d+\.html"/g)).toHaveLength(100);
  expect(lines(site.warnings)).toEqual(warnings);
});

test("a template that lists top_pages still gets them all, with a warning", async () => {
  const site = await preview({ ...pages(130), "templates/page.html": "{{#site.top_pages}}x{{/site.top_pages}}" });
  expect((await site.read("p100.html")).text).toHaveLength(130);
  expect(lines(site.warnings)).toEqual([
    "pages/p200.md The site has 130 top-level pages, and each of them lists all the others.",
  ]);
});
