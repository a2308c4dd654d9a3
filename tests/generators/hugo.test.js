import { execFileSync } from "node:child_process";
import { test } from "vitest";
import { hugo } from "../../packages/import/dist/generators/hugo/index.js";
import { scratch } from "../../packages/site/test/scratch.js";
import { expectSameSite } from "./compare.js";
import { sites } from "./sites/hugo.js";

// The feeds of single tags are not kept, and the report says so. Hugo's own page 1 is a redirect that nothing links to.
const NOT_KEPT = /^(?:\w\w\/)?(?:tags|categories|topic)\b.*\.xml$|\/sitemap\.xml$|\bpage\/1\b/;

test.each(Object.entries(sites))("Hugo: %s", (_, files) => {
  const [source, built] = [scratch(files).root, scratch().root];
  execFileSync("hugo", ["--quiet", "--destination", built], { cwd: source });
  const feed = hugo.read(source, undefined).feeds[0].path.slice(1);
  for (const args of [[], ["--against", `${built}/${feed}`]]) {
    expectSameSite({ source, built, feed, args, notKept: NOT_KEPT, notInFeed: /^fr\// });
  }
});
