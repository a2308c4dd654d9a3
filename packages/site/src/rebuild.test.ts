import { renameSync, statSync, utimesSync } from "node:fs";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { BARE, META, post, tinySite } from "../test/tiny-site.js";
import { BuildError, Builder } from "./index.ts";

const NAMES = ["2024-01-01-a", "2024-01-02-b", "x/2024-01-03-c", "x/y/2024-06-01-d", "2024-12-01-e", "undated"];
const SOURCES = [...NAMES.map((name) => `posts/${name}.md`), "pages/about.md", "pages/index.md"];
const FILES = ["posts/pic.png", "posts/x/a.mp3", "static/s.css", "static/deep/er/t.txt"];
const { constantFrom: oneOf, subarray: someOf } = fc;

const source = fc
  .tuple(
    oneOf("One", "Two", "Owt"),
    someOf(["a", "A", "b", "c"]),
    fc.oneof(
      { weight: 3, arbitrary: someOf(["summary: Short", "mood: calm", "updated: 2024-12-02", "author: Bo"]) },
      { weight: 1, arbitrary: someOf(["draft: true", "aliases: [old/]", "enclosure: /x/a.mp3"]) },
    ),
    someOf(["Words.", "![](/blog/pic.png)", "[b](/2024-01-02-b.md)", "<!--more-->", "```js\nlet a\n```", "Sdrow."]),
  )
  .map(([title, tags, keys, blocks]) => post(title, [`tags: [${tags}]`, ...keys].join("\n"), blocks.join("\n\n")));

const settings = someOf([
  "page_size: 2",
  "feed.size: 2",
  "feed.history: archived",
  "feed.content: summary",
  "tz: Asia/Tokyo",
  "params: {next: On}",
]);
const template = fc.tuple(
  oneOf("templates/post.html", "templates/index.html", "templates/tagged.html", "templates/partials/footer.html"),
  oneOf(
    null,
    "{{mood}} {{#site.tags}}{{label}}{{count}}{{/site.tags}}",
    "{{#reverse_chronological}}{{{summary}}}{{is_draft}}{{enclosure.length}}{{/reverse_chronological}}",
    "{{#links}}{{title}}{{/links}}{{{body}}}{{#site.pages}}{{title}}{{/site.pages}}",
  ),
);

const write = (arbitrary) => arbitrary.map(([path, text]) => ({ write: { [path]: text } }));
const step = fc.oneof(
  { weight: 5, arbitrary: write(fc.tuple(oneOf(...SOURCES), source)) },
  write(fc.tuple(oneOf(...SOURCES, ...FILES), fc.constant(null))),
  write(fc.tuple(oneOf(...FILES), oneOf("1", "2", "333"))),
  write(template),
  write(settings.map((keys) => ["posts/META.yaml", META + keys.join("\n")])),
  fc.record({ from: oneOf(...SOURCES), to: oneOf(...SOURCES) }),
  fc.record({ append: oneOf(...SOURCES.slice(0, 4)) }),
  fc.record({ append: oneOf(...SOURCES) }),
  fc.record({ disguise: oneOf(...SOURCES) }),
  fc.record({
    options: fc.record({ drafts: fc.boolean(), asOf: oneOf("2024-03-01", "2025-01-01"), locale: oneOf("en", "fr") }),
  }),
);

function apply(site, { write, append, from, to, disguise }) {
  if (write) site.write(write);
  if (append && site.has(append)) site.write({ [append]: `${site.read(append)}More.\n` });
  if (from && from !== to && site.has(from)) {
    site.write({ [to]: "" });
    renameSync(site.path(from), site.path(to));
  }
  if (disguise && site.has(disguise)) {
    const { atimeMs, mtimeMs } = statSync(site.path(disguise));
    site.write({ [disguise]: site.read(disguise).replace(/title: (.)(.)/, "title: $2$1") });
    utimesSync(site.path(disguise), atimeMs / 1000, mtimeMs / 1000);
  }
}

async function outcome(site, build, folder) {
  try {
    await build;
    return site.tree(folder);
  } catch (error) {
    if (error instanceof BuildError) return error.problems;
    throw error;
  }
}

test("after any edits, a cached, a long-running and a threaded build all equal a fresh one", async () => {
  // Files as new as these are never trusted, which would leave the cache untested.
  const now = Date.now;
  vi.spyOn(Date, "now").mockImplementation(() => now() + 5000);
  let [built, runs] = [0, 0];
  const property = fc.asyncProperty(
    fc.array(source, { minLength: 4, maxLength: 4 }),
    fc.array(step, { minLength: 8, maxLength: 8 }),
    async (first, steps) => {
      const files = [...first.map((text, at) => [SOURCES[at], text]), ...FILES.map((name) => [name, "0"])];
      const site = tinySite(Object.fromEntries(files), runs % 2 ? BARE : { "posts/META.yaml": META });
      let options = {};
      let running = new Builder(site.options({ outDir: "running" }));
      for (const next of [{}, ...steps]) {
        // Past the tick of the disk's clock, which the real Date.now would have waited for.
        await new Promise((resolve) => setTimeout(resolve, 12));
        apply(site, next);
        if (next.options)
          [options, running] = [next.options, new Builder(site.options({ ...next.options, outDir: "running" }))];
        site.write({ fresh: null });
        const fresh = await outcome(
          site,
          site.build({ ...options, outDir: "fresh", cache: false, threads: 1 }),
          "fresh",
        );
        expect(await outcome(site, site.build(options), "pub")).toEqual(fresh);
        expect(await outcome(site, running.build(), "running")).toEqual(fresh);
        if (next === steps.at(-1)) {
          expect(
            await outcome(site, site.build({ ...options, outDir: "threaded", cache: false, threads: 2 }), "threaded"),
          ).toEqual(fresh);
        }
        if (!Array.isArray(fresh)) built++;
      }
      runs++;
    },
  );
  await fc.assert(property, { seed: 4287, numRuns: 20, endOnFailure: true });
  expect(built).toBeGreaterThan(120);
}, 120_000);
