import { execFileSync } from "node:child_process";
import { test } from "vitest";
import { hugo } from "../../packages/import/dist/generators/hugo/index.js";
import { scratch } from "../../packages/site/test/scratch.js";
import { expectSameSite } from "./compare.js";
import { sites } from "./sites/hugo.js";

// The feeds of single tags are not kept, and the report says so.
const TAG_FEEDS = /^(?:\w\w\/)?(?:tags|categories|series|topics|pages)\b.*\.(?:xml|atom)$|\/sitemap\.xml$/;

test.each(Object.entries(sites))("Hugo: %s", (_, files) => {
  const [source, built] = [scratch(files).root, scratch().root];
  execFileSync("hugo", ["--quiet", "--destination", built], { cwd: source });
  const feed = hugo.read(source, undefined).feeds[0].path.slice(1);
  for (const args of [[], ["--against", `${built}/${feed}`]]) {
    expectSameSite({ source, built, feed, args, notKept: TAG_FEEDS });
  }
});
