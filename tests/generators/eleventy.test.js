import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "vitest";
import { eleventy } from "../../packages/import/dist/generators/eleventy/index.js";
import { expectSameSite } from "./compare.js";
import { expectSameOutput, withPackages } from "./npm-generator.js";
import { sites } from "./sites/eleventy.js";

const writeSite = withPackages(["@11ty/eleventy@3.1.2", "@11ty/eleventy-plugin-rss@2.0.4"]);

test.each(Object.entries(sites))("Eleventy: %s", { timeout: 120_000 }, (_, files) => {
  const { folder, modules } = writeSite(files);
  const output = `${folder}-built`;
  execFileSync(process.execPath, [join(modules, "@11ty/eleventy/cmd.cjs"), `--output=${output}`], { cwd: folder });
  const blog = eleventy.read(folder, undefined);
  expectSameOutput(blog, output);
  expectSameSite({ source: folder, built: output, feed: blog.feeds[0].path.slice(1) });
});
