import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { post, tinySite } from "../../test/tiny-site.js";
import { Builder } from "../index.ts";

/** A site that has been previewed once, long enough after it was saved for its files' signatures to be trusted. */
async function previewed(files, links = {}) {
  const site = tinySite(files);
  for (const [link, target] of Object.entries(links)) symlinkSync(join(site.root, target), join(site.root, link));
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 5000);
  onTestFinished(() => clock.mockRestore());
  const onProgress = vi.fn();
  const builder = new Builder({ ...site.options(), drafts: true, onProgress });
  await builder.preview();
  const titlesAfter = async (changed, ...names) => {
    const preview = await builder.preview({ changed: changed.map((path) => join(site.root, path)) });
    return Promise.all(names.map(async (name) => (await preview.read(`${name}.html`)).text.split("|")[0]));
  };
  return { site, titlesAfter, onProgress };
}

test("only the posts that a watcher names are looked at again, whatever temporary files came and went", async () => {
  const { site, titlesAfter } = await previewed({ "posts/a.md": post("A"), "posts/b.md": post("B") });
  site.write({ "posts/a.md": post("New A"), "posts/b.md": post("New B"), "posts/c.md": post("C") });
  expect(await titlesAfter(["posts/a.md", "posts/a.tmp", "posts/c.md"], "a", "b", "c")).toEqual(["New A", "B", "C"]);
});

test.each(["posts/a.md", "notes/a.md"])("a post that is a link to %s changes with it", async (target) => {
  const { site, titlesAfter } = await previewed(
    { "posts/x.md": post("X"), [target]: post("A") },
    { "posts/b.md": target },
  );
  site.write({ [target]: post("New A") });
  expect(await titlesAfter([target], "b")).toEqual(["New A"]);
});

test("a change to a folder may be a change to any post in it", async () => {
  const { site, titlesAfter } = await previewed({ "posts/old/a.md": post("A") });
  site.write({ "posts/old/a.md": post("New A") });
  expect(await titlesAfter(["posts/old"], "old/a")).toEqual(["New A"]);
});

test("a change is not lost when the run that was told of it fails while it reads the posts", async () => {
  const { site, titlesAfter, onProgress } = await previewed({ "posts/a.md": post("A") });
  site.write({ "posts/a.md": post("New A") });
  onProgress.mockImplementationOnce(() => {
    throw new Error("Interrupted");
  });
  await expect(titlesAfter(["posts/a.md"], "a")).rejects.toThrow("Interrupted");
  expect(await titlesAfter([], "a")).toEqual(["New A"]);
});
