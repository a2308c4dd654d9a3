import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** An esbuild plugin that takes two of the parsers' costs out of the bundle. Neither changes what they do. */
export const speedUps = {
  name: "speed-ups",
  setup(build) {
    // yaml's build for Node reads process.env for every token, to see whether to log it. Its other build does not.
    build.onResolve({ filter: /^yaml$/ }, ({ importer }) => ({
      path: join(dirname(createRequire(importer).resolve("yaml/package.json")), "browser/index.js"),
    }));

    // markdown-it is published with a helper call in place of each class field, which makes every token slow to make.
    build.onLoad({ filter: /markdown-it\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        /_defineProperty\(\s*this,\s*(?:\/\*[\s\S]*?\*\/\s*)?"(\w+)",/g,
        ";(this.$1 =",
      ),
    }));
  },
};
