import { Readable } from "node:stream";
import { BuildError } from "@mismiy/site";
import { expect, test } from "vitest";
import { scratch } from "../../site/test/scratch.js";
import { importBlog } from "./index.ts";

const feed = (name, links = "") => `<feed xmlns="http://www.w3.org/2005/Atom">
<id>urn:x:blog</id><title>Blog</title><updated>2024-01-02T00:00:00Z</updated><author><name>A</name></author>${links}
<entry><id>urn:x:${name}</id><title>${name}</title><updated>2024-01-02T00:00:00Z</updated><content>Text.</content></entry>
</feed>`;

test("a path starts at the root, files go there, and a second import adds nothing", async () => {
  const site = scratch({ "feed.atom": feed("frost") });
  expect(await importBlog("feed.atom", { root: site.root })).toEqual({
    origin: "a feed",
    files: 0,
    audit: expect.objectContaining({ builds: true, ids: { total: 1, kept: 1 } }),
    posts: 1,
    pages: 0,
    drafts: 0,
    alreadyThere: 0,
    leftOut: {},
    media: { saved: 0, outstanding: 0 },
    created: ["posts/META.yaml", ".gitignore", "posts/2024-01-02-frost.md"],
    warnings: [],
    complete: true,
  });
  expect(site.read("posts/2024-01-02-frost.md")).toContain("id: urn:x:frost");
  const stream = Readable.from([Buffer.from(feed("frost"))]);
  expect(await importBlog(stream, { root: site.root })).toMatchObject({ posts: 0, alreadyThere: 1, created: [] });
});

test.each([
  ["missing input", {}, "old/feed.atom"],
  ["a missing page", { "old/feed.atom": feed("a", '<link rel="next" href="2.atom"/>') }, "old/2.atom"],
  ["a file where a folder must go", { "old/feed.atom": feed("a"), posts: "" }, "posts"],
])("%s is a BuildError that names the file from the root", async (_, files, file) => {
  const error = await importBlog("old/feed.atom", { root: scratch(files).root }).catch((error) => error);
  expect(error).toBeInstanceOf(BuildError);
  expect(error.problems).toMatchObject([{ severity: "error", file }]);
});

test("progress is reported before each post, counting from 0", async () => {
  const second = "<entry><id>urn:x:b</id><title>b</title><updated>2024-01-01T00:00:00Z</updated></entry>";
  const site = scratch({ "feed.atom": feed("a", second) });
  const reported = [];
  await importBlog("feed.atom", { root: site.root, onProgress: (progress) => reported.push(progress) });
  expect(reported).toEqual([0, 1].map((done) => ({ stage: "writing", done, total: 2 })));
});
