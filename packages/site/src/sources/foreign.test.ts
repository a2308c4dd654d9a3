import { expect, test } from "vitest";
import { lines, META, post, tinySite } from "../../test/tiny-site.js";
import { Builder } from "../index.ts";

const fenced = (metadata, text = "Text.") => `---\n${metadata}\n---\n${text}\n`;

test("a Jekyll folder is read as Jekyll reads it", async () => {
  const site = tinySite({
    "_posts/META.yaml": META,
    "_posts/2024-01-01-a.md": fenced("layout: post\ntitle: A\ntags: ruby web\nauthor: {name: Bo, url: bo.example/me}"),
    "_posts/2024-01-02-b.md": fenced("title: B\npublished: false"),
  });
  await site.build({ sources: ["_posts"] });
  expect(site.feed().entry).toMatchObject([
    { category: [{ term: "ruby" }, { term: "web" }], author: [{ uri: "https://bo.example/me" }] },
  ]);
});

test("another generator's sources are not published as they are", async () => {
  const site = tinySite({
    "posts/2024-01-01-draft.html": fenced("published: false"),
    "posts/idea.mdx": "Secret",
    "posts/notes": post("Secret"),
    "posts/a.md.bak": "",
    "posts/a.md.1": "",
    "posts/META.yaml.orig": "",
    "posts/posts.json": "{}",
    "posts/data.json": "{}",
    "posts/demo.html": "<p>Plain</p>",
  });
  expect(lines((await site.build()).warnings)).toEqual(
    ["2024-01-01-draft.html", "idea.mdx", "notes"].map(
      (name) => `posts/${name}:1 The file looks like a post but does not end in .md, so it was left out.`,
    ),
  );
  expect(site.names()).toEqual(["data.json", "demo.html", "feed.atom", "index.html", "sitemap.xml"]);
});

test("check points out what Mismiy does not do", async () => {
  const site = tinySite({
    "posts/2024-01-01-a.md": post("A", "expiryDate: 2024-02-01", '{{< picture src="a.png" >}}'),
    "posts/2024-01-02-b.md": post("B", "status: draft", "`{% code %}` {% include x.html %}"),
    "posts/2024-01-03-c.md": "title: C",
  });
  expect(lines((await new Builder(site.options()).check()).warnings)).toEqual([
    "posts/2024-01-01-a.md:2 Posts do not expire in Mismiy.",
    'posts/2024-01-01-a.md:4 “{{< picture src="a.png" >}}” is a tag for another generator, and shows on the page as it is.',
    "posts/2024-01-02-b.md:2 “status” does not keep a post from being published.",
    "posts/2024-01-02-b.md:4 “{% include x.html %}” is a tag for another generator, and shows on the page as it is.",
    "posts/2024-01-03-c.md The post has no text for feed readers to show.",
  ]);
});

test("dated files in a folder of pages get a hint", async () => {
  const site = tinySite({ "blog/META.yaml": META, "blog/2024-01-01-a.md": post("A") });
  const { warnings } = await site.build({ sources: ["blog"] });
  expect(warnings.map(({ file, remedy }) => [file, remedy.split("\n")[1]])).toEqual([["blog/META.yaml", "kind: post"]]);
});
