import { expect, test } from "vitest";
import { errorsOf, META, post, tinySite } from "../../test/tiny-site.js";

const A = { "posts/2024-01-01-a.md": post("A", "", "***") };
const SETS_RULE = "(md) => { md.renderer.rules.hr = () => 'named'; }";
const named = (files) => tinySite({ ...A, "posts/META.yaml": `${META}plugins: [plugin]`, ...files });

test("a caller's plugin runs with its options, and no cache outlives it", async () => {
  const site = tinySite(A);
  const plugin = (markdownIt, text) => {
    markdownIt.renderer.rules.hr = () => text;
  };
  const page = async (plugins) => (await site.build({ plugins })) && site.read("pub/2024-01-01-a.html");
  expect([await page([]), await page([[plugin, "one"]]), await page([[plugin, "two"]]), await page([])]).toEqual([
    "A|<hr>\n",
    "A|one",
    "A|two",
    "A|<hr>\n",
  ]);
});

test.each([
  ["CommonJS", {}, `module.exports = ${SETS_RULE}`],
  ["for import only", { type: "module", exports: { ".": { import: "./index.js" } } }, `export default ${SETS_RULE}`],
  ["with a named export", { type: "module" }, `export const rule = ${SETS_RULE}`],
])("META.yaml can name a plugin that is %s", async (_, manifest, code) => {
  const site = named({
    "node_modules/plugin/package.json": JSON.stringify(manifest),
    "node_modules/plugin/index.js": code,
  });
  await site.build();
  expect(site.read("pub/2024-01-01-a.html")).toBe("A|named");
});

test.each([
  [null, "posts/META.yaml:4 The plugin “plugin” is not installed."],
  ["module.exports = 5", "posts/META.yaml:4 The plugin “plugin” cannot be used: it does not export one function."],
  [
    "module.exports = (md) => md.core.ruler.push('x', () => { throw new Error('No.'); })",
    "posts/2024-01-01-a.md A Markdown plugin failed on this file: No.",
  ],
])("a plugin's fault is a problem, not a crash: %s", async (code, error) => {
  expect(await errorsOf(named({ "node_modules/plugin/index.js": code }).build())).toEqual([error]);
});
