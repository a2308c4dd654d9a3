import { expect, test } from "vitest";
import { scratch } from "../../../site/test/scratch.js";
import { importExport } from "../../test/import-export.js";
import { item, wxr } from "../../test/wxr.js";
import { importBlog } from "../index.ts";

const post = (text = "Text.", keys = "") => `---\ntitle: Frost\ndate: 2024-01-02\n${keys}\n---\n${text}\n`;
const packages = (name) => ({ "package.json": JSON.stringify({ hexo: {}, dependencies: { [name]: "1" } }) });
const jekyll = (config, ...rest) => ({ "_config.yml": config, "_posts/2024-01-02-frost.md": post(...rest) });
const hugo = (config, ...rest) => ({ "hugo.toml": config, "content/posts/frost.md": post(...rest) });
const zola = (config, ...rest) => ({ "zola.toml": config, "content/frost.md": post(...rest) });
const hexo = (config, name) => ({ "_config.yml": config, "source/_posts/frost.md": post(), ...packages(name) });
const eleventy = (code, name) => ({
  "eleventy.config.js": code,
  "posts/frost.md": post(),
  "package.json": JSON.stringify({ dependencies: { [name]: "1" } }),
});
const FILE = "posts/2024-01-02-frost.md";
const keysOf = ({ sources }) =>
  sources["posts/META.yaml"].match(/^(?:math|typography|wikilinks|archive|search)(?=: true$)/gm) ?? [];
const formulasIn = ({ built }) =>
  Object.entries(built).flatMap(([path, html]) =>
    /^pub\/.*(?:frost|n1|p\/a)\b.*html$/.test(path) ? (html.match(/<math\b/g) ?? []) : [],
  ).length;

test.each([
  ["Jekyll's defaults", jekyll("kramdown: {math_engine: mathjax}"), ["typography"]],
  ["Jekyll's straight quotes", jekyll("kramdown: {smart_quotes: 'apos,apos,quot,quot'}"), []],
  ["Jekyll's plugins", jekyll("markdown: GFM\nplugins: [jekyll-wikilinks, jekyll-algolia]"), ["wikilinks", "search"]],
  ["a post's switch", jekyll("markdown: GFM", "Text.", "use_math: true"), ["math"]],
  ["Hugo's defaults", hugo("[params]\nmath = false"), ["typography"]],
  [
    "Goldmark's extensions",
    hugo("[markup.goldmark.extensions]\ntypographer.disable = true\npassthrough.enable = true"),
    ["math"],
  ],
  [
    "Hugo's search and archive",
    {
      ...hugo(""),
      "content/search.md": post("", "layout: search"),
      "content/archives.md": post("", "layout: archives"),
    },
    ["typography", "archive", "search"],
  ],
  [
    "Zola's settings",
    zola("build_search_index = true\nmarkdown.smart_punctuation = true\nextra.katex = true"),
    ["math", "typography", "search"],
  ],
  ["Hexo's plugins", hexo("marked: {smartypants: false}", "hexo-generator-searchdb"), ["archive", "search"]],
  [
    "Hexo's theme",
    { ...hexo("theme: next", "hexo"), "_config.next.yml": "math: {katex: {enable: true}}" },
    ["math", "typography", "archive"],
  ],
  [
    "Eleventy's plugins",
    eleventy("const options = { typographer: true };", "markdown-it-katex"),
    ["math", "typography"],
  ],
  ["a formula", zola("", "So $\\alpha$ is small."), ["math"]],
  ["a link to a post", zola("", "See [[Frost|this]]."), ["wikilinks"]],
  ["prices and code", zola("", "$5 or $6, $$ or $$$, [[1]], [[other]], `$$a=b$$ [[frost]]`\n\n    $$a=b$$"), []],
])("the keys follow from %s", async (_, files, keys) => {
  expect(keysOf(await importExport(files))).toEqual(keys);
});

test("an imported page keeps an address that the search page or the archive would take", async () => {
  const moved = await importExport({
    ...hugo("[params]\nenableSearch = true"),
    "content/search.md": "---\ntitle: Mine\n---\nMy search.",
    "content/archives.md": post("", "layout: archives"),
    "content/archive.md": "---\ntitle: Mine\n---\nMy archive.",
  });
  expect(keysOf(moved)).toEqual(["typography"]);
  expect(moved.result.audit.builds).toBe(true);
});

test.each([
  ["kramdown's marker", jekyll("", "* TOC\n{:toc}\n\nText."), "true"],
  ["a plugin's marker", zola("", "[TOC]\n\nText."), "true"],
  ["a shortcode", hugo("", "{{< toc >}}\n\nText."), "true"],
  ["a theme's key", hugo("", "Text.", "showToc: true"), "true"],
  ["the site's setting", hugo("params.ShowToc = true"), "true"],
  ["a post that opts out", hugo("params.ShowToc = true", "Text.", "showToc: false"), undefined],
  ["the post's own key", hugo("params.toc = true", "Text.", "toc: left"), "left"],
])("toc follows from %s", async (_, files, value) => {
  const { sources, textOf } = await importExport(files);
  expect([/^toc: (.*)/m.exec(sources[FILE])?.[1], textOf(FILE)]).toEqual([value, "Text.\n"]);
});

test("kramdown's formulas are inline within a paragraph", async () => {
  const moved = await importExport(jekyll("", "A $$ x $$1 `$$y$$`\n\n$$\nz\n$$\n\n    echo $$ a $$"));
  expect(moved.textOf(FILE)).toBe("A \\(x\\)1 `$$y$$`\n\n$$\nz\n$$\n\n    echo $$ a $$\n");
  expect(formulasIn(moved)).toBe(2);
});

test("WordPress's formulas become maths, and its other dollars and brackets stay text", async () => {
  const text = "[toc]$latex a_1 &lt; b&amp;s=2$ [latex]\\{c\\}[/latex] $x$ [a=b] [sic] <code>$latex d$</code>";
  const moved = await importExport({ "old.xml": wxr([item(1, {}, { text })]) });
  expect(moved.textOf("posts/2020-01-02-n1.md")).toBe(
    "\\(a_1 < b\\) \\(\\{c\\}\\) \\$x\\$ &#91;a=b\\] \\[sic\\] `$latex d$`\n",
  );
  expect(moved.sources["posts/2020-01-02-n1.md"]).toMatch(/^toc: true$/m);
  expect(formulasIn(moved)).toBe(2);
});

test("without maths, brackets are escaped as usual", async () => {
  const { textOf } = await importExport({ "old.xml": wxr([item(1, {}, { text: "[a=b] $$c=d$$" })]) });
  expect(textOf("posts/2020-01-02-n1.md")).toBe("\\[a=b\\] \\$\\$c=d\\$\\$\n");
});

test("Substack's LaTeX blocks become maths", async () => {
  const moved = await importExport({
    "posts.csv": "post_id,post_date,is_published,type,audience,title\n1.a,2024-01-02,true,newsletter,everyone,A",
    "posts/1.a.html": `<div class="latex-rendered" data-attrs='{"persistentExpression":"a % first\\n+ b"}'></div>`,
  });
  expect(moved.textOf("posts/2024-01-02-a.md")).toBe("$$ a + b $$\n");
  expect(formulasIn(moved)).toBe(1);
});

test("a site that has settings is told of the key that it lacks", async () => {
  const site = scratch({ "posts/META.yaml": "title: Mine\n" });
  const { warnings } = await importBlog(scratch(zola("", "$$a=b$$")).root, { root: site.root });
  expect(warnings.map(({ remedy }) => remedy)).toContain("Add “math: true”.");
  expect(site.read("posts/META.yaml")).toBe("title: Mine\n");
});

test("a wiki link still leads to its post, whose file has a new name", async () => {
  const { built } = await importExport({ ...zola(""), "content/about.md": "---\ntitle: About\n---\n[[frost|Cold]]" });
  expect(/<a href="([^"]*)">Cold</.exec(built["pub/about/index.html"])?.[1]).toBe("../frost/");
});
