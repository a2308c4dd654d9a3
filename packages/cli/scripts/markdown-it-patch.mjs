import { readFileSync } from "node:fs";

const FIELD_DEFINITION = /_defineProperty\(\s*this,\s*(?:\/\*[\s\S]*?\*\/\s*)?"(\w+)",/g;

/**
 * An esbuild plugin. markdown-it is published with a helper call in place of each class field, which makes every token
 * slow to create. This turns the calls back into assignments, and fails the build if it finds none to turn.
 */
export const markdownItPatch = {
  name: "markdown-it-patch",
  setup(build) {
    let patched = 0;
    build.onLoad({ filter: /markdown-it\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(FIELD_DEFINITION, (_, name) => {
        patched++;
        return `;(this.${name} =`;
      }),
    }));
    build.onEnd(() => {
      const text = "The patch to markdown-it no longer matches. Measure whether it is needed, and update or remove it.";
      return { errors: patched > 0 ? [] : [{ text }] };
    });
  },
};
