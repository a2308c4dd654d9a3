import { statSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { errorsOf, post, tinySite } from "../test/tiny-site.js";
import { Builder } from "./index.ts";

const A = { "posts/2024-01-01-a.md": post("Alpha é"), "posts/2024-01-02-b.md": post("Beta") };

/** Builds as if some seconds after the files were saved, as newer ones are never trusted. Returns the work done. */
async function buildLater(site, options = {}) {
  await new Promise((resolve) => setTimeout(resolve, 15));
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 5000);
  const work = { reading: 0, writing: 0 };
  const onProgress = ({ stage, total }) => {
    work[stage] = total;
  };
  await site.build({ ...options, onProgress }).finally(() => clock.mockRestore());
  return work;
}

test("a rebuild reads and renders only what changed", async () => {
  const site = tinySite(A);
  expect(await buildLater(site)).toEqual({ reading: 2, writing: 5 });
  expect(await buildLater(site)).toEqual({ reading: 0, writing: 0 });
  site.write({ "templates/index.html": "New" });
  expect(await buildLater(site)).toEqual({ reading: 0, writing: 1 });
  site.write({ "posts/2024-01-02-b.md": post("Beta", "", "Other text.") });
  expect(await buildLater(site)).toEqual({ reading: 1, writing: 2 });
  expect(await buildLater(site, { cache: false })).toEqual({ reading: 2, writing: 5 });
});

describe("the result is right when the cache is", () => {
  const change = (edit) => (site) => {
    for (const name of ["sources", "outputs"])
      site.write({ [`.mismiy-cache/${name}`]: edit(site.read(`.mismiy-cache/${name}`)) });
  };
  test.each([
    ["missing", (site) => site.write({ ".mismiy-cache": null })],
    ["cut short", change((text) => text.slice(0, 100))],
    ["altered", change((text) => text.replace("Alpha", "Wrong"))],
    ["from another version", change((text) => text.replace(/^.*/, "0123456789abcdef").replace("Alpha", "Wrong"))],
    ["impossible to write", (site) => [null, "a file"].map((content) => site.write({ ".mismiy-cache": content }))],
  ])("%s", async (_, damage) => {
    const site = tinySite(A);
    await buildLater(site);
    const right = site.tree("pub");
    damage(site);
    site.write({ pub: null });
    await buildLater(site);
    expect(site.tree("pub")).toEqual(right);
  });
});

test("a cached post's warnings are given again", async () => {
  const site = tinySite({ "posts/2024-01-01-a.md": post("A", "tasg: [x]") });
  await buildLater(site);
  expect((await site.build()).warnings).toMatchObject([{ line: 2, remedy: "Did you mean “tags”?" }]);
});

test("a scheduled post is published when the clock reaches it", async () => {
  const site = tinySite({ "posts/2030-01-01-a.md": post("A") });
  const builder = new Builder({ root: site.root });
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.UTC(2029, 11, 31));
  onTestFinished(() => clock.mockRestore());
  expect((await builder.build()).posts).toBe(0);
  clock.mockReturnValue(Date.UTC(2030, 0, 1));
  await builder.build();
  expect(site.read("pub/index.html")).toBe("2030-01-01-a.html ");
});

test("a post that is saved between planning and rendering is read again", async () => {
  const site = tinySite(A);
  await buildLater(site);
  const preview = await new Builder(site.options()).preview();
  site.write({ "posts/2024-01-01-a.md": post("Saved", "", "Late.") });
  expect(await preview.read("2024-01-01-a.html")).toEqual({ mediaType: "text/html", text: "Saved|<p>Late.</p>\n" });
});

test("threads that do share the work give the same bytes", async () => {
  const text = (n) => `## Part ${n}\n\n\`\`\`js\nlet n = ${n};\n\`\`\`\n\n${"Some *words* é 🎉. ".repeat(150)}`;
  const posts = Array.from({ length: 800 }, (_, n) => [
    `posts/2024-01-01-${n}.md`,
    post(`P${n}`, `tags: [t${n % 7}]`, text(n)),
  ]);
  const site = tinySite(Object.fromEntries(posts));
  await site.build({ outDir: "one", threads: 1, cache: false });
  await site.build({ outDir: "three", threads: 3, cache: false });
  expect(site.tree("three")).toEqual(site.tree("one"));
}, 60_000);

test("a system error in reading is tried again, and then becomes a problem", async () => {
  const site = tinySite(A);
  const failing = (times) => {
    let left = times;
    return () => {
      if (left-- > 0) statSync(site.path("gone"));
    };
  };
  const preview = (times) => new Builder(site.options({ onProgress: failing(times) })).preview();
  expect((await preview(1)).posts).toBe(2);
  expect(await errorsOf(preview(Infinity))).toEqual([`${site.path("gone")} It cannot be read: it does not exist.`]);
});
