import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { eleventy } from "../eleventy/index.ts";
import { hexo } from "../hexo/index.ts";

const conversion = {
  linkTo: (source) => `to:${source}`,
  openSnippet: ({ name, positional = [], named = {} }) =>
    `{{< ${[name, ...positional, ...Object.entries(named).map((pair) => pair.join("="))].join("|")} >}}`,
  closeSnippet: (name) => `{{< /${name} >}}`,
  fromHtml: async (html) => html,
  warn() {},
};

function read(generator, files) {
  const folder = mkdtempSync(join(tmpdir(), "mismiy-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return generator.read(folder, undefined);
}

describe("Eleventy", () => {
  test.each([
    ["```\n{% raw %}{{ a }}{% endraw %}\n```", "```\n{{ a }}\n```"],
    ["{% highlight js %}\na\n{% endhighlight %}", "\n```js\na\n```\n"],
    ["[{{ site.name }}]({{ '/a/' | url }})", "[Mine](/blog/a/)"],
    [":::note Mind\n*a*\n:::", "{{< note|title=Mind >}}\n*a*\n{{< /note >}}"],
    ["```\n:::note\n```", "```\n:::note\n```"],
    ['{% box "tip" %}\n    a\n{% endbox %}', "{{< box|tip >}}\na\n{{< /box >}}"],
    ['{% image "./a.png", "A" %}', "{{< figure|alt=A|src=a.png >}}"],
    ['{% youtube "https://youtu.be/abc" %}', "{{< youtube|id=abc >}}"],
    ["a {% if collections.x %}b{% endif %}", "a <!-- {% if collections.x %} -->b"],
    ["{% for p in collections.x %}b{% endfor %}", "<!-- {% for p in collections.x %}b{% endfor %} -->"],
  ])("converts %j", async (body, expected) => {
    const config = {
      ".eleventy.js": 'module.exports = () => ({ pathPrefix: "/blog/" });',
      "_data/site.js": 'export default { name: "Mine" };',
    };
    expect(await read(eleventy, { ...config, "a.md": body }).documents[0].markdown(conversion)).toBe(expected);
  });

  test("warns of a permalink that it cannot work out, and of a file that it cannot parse", () => {
    const blog = read(eleventy, {
      "_data/bad.js": "export default {",
      "posts/posts.11tydata.js":
        "const again = (data) => again(data) + again(data); export default { permalink: again };",
      "posts/a.md": "A",
    });
    expect(blog.documents.map(({ path }) => path)).toEqual(["/posts/a/"]);
    expect(blog.warnings.map(({ file }) => file)).toEqual(["_data/bad.js", "posts/a.md"]);
  });

  test("finds a feed that is written in JavaScript, and takes addresses for its ids", () => {
    const blog = read(eleventy, {
      "_data/site.json": '{ "url": "https://example.org" }',
      "feed.11ty.js": 'module.exports = class { data() { return { permalink: "feed.json" }; } };',
      "posts/a.md": "A",
    });
    expect(blog.feeds).toEqual([{ path: "/feed.json", format: "json" }]);
    expect(blog.documents[0].feedId).toBe("https://example.org/posts/a/");
  });

  test("a tag that forms the collection of posts is no topic", () => {
    const blog = read(eleventy, { "x/x.json": '{ "tags": "posts" }', "x/a.md": "---\ntags: [tea]\n---\nA" });
    expect(blog.documents[0]).toMatchObject({ kind: "post", tags: ["tea"] });
  });
});

describe("Hexo", () => {
  test.each([
    ["a\nb\n\n- c\n- d\n\n```\ne\nf\n```", "a  \nb\n\n- c\n- d\n\n```\ne\nf\n```"],
    ["$$\n{{a}}\nb\n$$", "$$\n{{a}}\nb\n$$"],
    ["`{{ a }}` https://example.org/a.", "`{{ a }}` <https://example.org/a>."],
    ["{% codeblock lang:js %}\n{{ a }}\n{% endcodeblock %}", "```js\n{{ a }}\n```"],
    ["{% asset_img a.png A cat %}", '![A cat](a.png "A cat")'],
    ["![](a/a.png) ![](/b.png)", "![](a.png) ![](/blog/b.png)"],
    ["{% post_link a %}", "[The title](to:source/_posts/a.md)"],
    ["{% link A site https://example.org/ %}", "[A site](https://example.org/)"],
    ["{% blockquote Anon %}\na\n{% endblockquote %}", "\n> a\n> \n> — Anon\n"],
    ["{% note info %}\na\n{% endnote %}", "{{< note|info >}}\na\n{{< /note >}}"],
  ])("converts %j", async (body, expected) => {
    const blog = read(hexo, {
      "_config.yml": "url: https://example.org/blog\npost_asset_folder: true",
      "source/_posts/a.md": `title: The title\ndate: 2024-01-01\n---\n${body}`,
      "source/_posts/a/a.png": "",
    });
    expect(await blog.documents[0].markdown(conversion)).toBe(expected);
  });

  test("a post that had a password is not published", () => {
    const blog = read(hexo, { "source/_posts/a.md": "---\ndate: 2024-01-01\npassword: x\n---\nA" });
    expect(blog.documents[0].isDraft).toBe(true);
    expect(blog.documents[0].custom).toEqual({});
  });
});
