import { execFileSync } from "node:child_process";
import { renameSync, symlinkSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { hexo } from "../../packages/import/dist/generators/hexo/index.js";
import { expectSameSite } from "./compare.js";
import { expectSameOutput, withPackages } from "./npm-generator.js";
import { sites } from "./sites/hexo.js";

const dependencies = {
  hexo: "7.3.0",
  "hexo-generator-archive": "2.0.0",
  "hexo-generator-category": "2.0.0",
  "hexo-generator-feed": "3.0.0",
  "hexo-generator-index": "4.0.0",
  "hexo-generator-tag": "2.0.0",
  "hexo-renderer-marked": "6.3.0",
};
const writeSite = withPackages(Object.entries(dependencies).map((pair) => pair.join("@")));

test.each(Object.entries(sites))("Hexo: %s", { timeout: 120_000 }, (_, files) => {
  const { folder, modules } = writeSite({
    ...files,
    "package.json": JSON.stringify({ hexo: { version: dependencies.hexo }, dependencies }),
    "themes/plain/layout/index.njk": "<p>{{ page.content }}</p>",
  });
  symlinkSync(modules, join(folder, "node_modules"));
  // A site without a workflow is built on its owner's computer, which is in the site's zone.
  const ownZone = /^timezone: (.*)/m.exec(files["_config.yml"])?.[1] ?? "UTC";
  const env = { ...process.env, TZ: ".github/workflows/pages.yml" in files ? "UTC" : ownZone };
  execFileSync(process.execPath, [join(modules, "hexo/bin/hexo"), "generate"], { cwd: folder, env });
  const output = `${folder}-built`;
  renameSync(join(folder, "public"), output);
  unlinkSync(join(folder, "node_modules"));
  const blog = hexo.read(folder, undefined);
  expectSameOutput(blog, output);
  expectSameSite({ source: folder, built: output, feed: blog.feeds[0].path.slice(1) });
});
