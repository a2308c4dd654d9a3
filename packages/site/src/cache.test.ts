import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { Report } from "@mismiy/core";
import { Markdown } from "@mismiy/render";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { errorsOf, META, post, tinySite } from "../test/tiny-site.js";
import { Builder } from "./index.ts";
import { SiteLoader } from "./loader.ts";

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
  site.write({ "templates/post.html": "New {{{body}}}" });
  expect(await buildLater(site)).toEqual({ reading: 0, writing: 2 });
  site.write({ "posts/META.yaml": `${META}subtitle: New` });
  expect(await buildLater(site)).toEqual({ reading: 0, writing: 1 });
  expect(await buildLater(site, { cache: false })).toEqual({ reading: 2, writing: 5 });
});

test("a copy of the site in another folder converts no Markdown again", async () => {
  const site = tinySite(A);
  await buildLater(site);
  const copy = tinySite({});
  cpSync(site.root, copy.root, { recursive: true });
  copy.write({ pub: null });
  const convert = vi.spyOn(Markdown.prototype, "render");
  onTestFinished(() => convert.mockRestore());
  await buildLater(copy);
  expect([convert.mock.calls.length, copy.tree("pub")]).toEqual([0, site.tree("pub")]);
  await buildLater(copy, { cache: false });
  expect(convert).toHaveBeenCalledTimes(2);
});

test("a file that changed a moment ago is looked at again, as its signature may not show a second change", async () => {
  const site = tinySite({ "posts/2024-01-01-a.md": post("A") });
  const buildJustAfter = async (name) => {
    const clock = vi.spyOn(Date, "now").mockReturnValue(statSync(site.path(name)).ctimeMs + 1);
    await site.build().finally(() => clock.mockRestore());
  };
  await buildJustAfter("posts/2024-01-01-a.md");
  expect(await buildLater(site)).toEqual({ reading: 1, writing: 0 });
  site.write({ "static/s.css": "s" });
  await buildJustAfter("static/s.css");
  expect((await buildLater(site)).writing).toBe(1);
  expect(await buildLater(site)).toEqual({ reading: 0, writing: 0 });
});

describe("a plan", () => {
  const text = (more) => post("A", "enclosure: a.mp3", `The first paragraph.\n\n${more}`);

  test("is used again after an edit that changes only a post's HTML, and not after any other", async () => {
    const site = tinySite({ "posts/2024-01-01-a.md": text("One."), "posts/a.mp3": "1" });
    const loader = new SiteLoader(site.options());
    const planAfter = async (changes) => {
      site.write(changes);
      return (await loader.load(new Report(), "to read")).plan;
    };
    const first = await planAfter({});
    expect(await planAfter({ "posts/2024-01-01-a.md": text("Two.") })).toBe(first);
    expect(await planAfter({ "posts/a.mp3": "22" })).not.toBe(first);
  });

  test("that is used again gives its problems again", async () => {
    const site = tinySite({ "posts/2024-01-01-a.md": text("One.") });
    const builder = new Builder(site.options());
    const error = "posts/2024-01-01-a.md:2 The enclosure “a.mp3” is not a file of the site.";
    expect([await errorsOf(builder.build()), await errorsOf(builder.build())]).toEqual([[error], [error]]);
  });

  test("that is used again notices when two copies of a file come to differ", async () => {
    const site = tinySite({ "posts/a.png": "same", "static/a.png": "same" });
    const builder = new Builder(site.options());
    await builder.build();
    site.write({ "posts/a.png": "diff" });
    expect(await errorsOf(builder.build())).toEqual([
      "static/a.png It would be published as a.png, and so would posts/a.png.",
    ]);
  });
});

test("a feed is written again when only the length of an enclosure changes", async () => {
  const site = tinySite({ "posts/2024-01-01-a.md": post("A", "enclosure: a.mp3"), "posts/a.mp3": "1" });
  await buildLater(site);
  site.write({ "posts/a.mp3": "333" });
  await buildLater(site);
  expect(site.feed().entry[0].link[1].length).toBe("3");
});

describe("the result is right when the cache is", () => {
  const change = (edit) => (site) => {
    for (const name of ["sources", "outputs"])
      site.write({ [`.mismiy-cache/${name}`]: edit(site.read(`.mismiy-cache/${name}`)) });
  };
  const changePacks = (edit) => (site) => {
    for (const name of readdirSync(site.path(".mismiy-cache/store")).map((pack) => `.mismiy-cache/store/${pack}`)) {
      site.write({ [name]: Buffer.from(edit(readFileSync(site.path(name), "latin1")), "latin1") });
    }
  };
  test.each([
    ["without its store", (site) => site.write({ ".mismiy-cache/store": null })],
    ["holding altered HTML", changePacks((text) => text.replace("Text.", "Wrong"))],
    ["holding HTML that is cut short", changePacks((text) => text.slice(0, -3))],
    ["holding a store that is not one", changePacks(() => "Something else")],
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

test("a post whose HTML has left the store is read again, even if it has been saved since", async () => {
  const site = tinySite(A);
  await buildLater(site);
  const preview = await new Builder(site.options()).preview();
  // Until the event loop's next turn the pack is open, and can still be read after it is deleted.
  await setImmediate();
  site.write({ ".mismiy-cache/store": null, "posts/2024-01-01-a.md": post("Saved", "", "Late.") });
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
