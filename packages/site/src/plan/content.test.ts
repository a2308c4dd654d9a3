import { expect, test } from "vitest";
import { errorsOf, post, tinySite } from "../../test/tiny-site.js";
import { Builder } from "../index.ts";

test.each([
  ["2024-01-02-b.md#part", "2024-01-02-b.html#part"],
  ["./2024-01-02-b.md", "2024-01-02-b.html"],
  ["../../pages/about.md", "../about.html"],
  ["../about.md", "../about.html"],
  ["/about.md", "../about.html"],
  ["/blog/about.md", "../about.html"],
  ["../notes.md", "../notes.md"],
  ["missing.md", "missing.md"],
  ["https://other.example/about.md", "https://other.example/about.md"],
  ["caf%C3%A9.png", "cafe%CC%81.png"],
])("a link to %s leads to %s", async (written, published) => {
  const site = tinySite({
    "posts/x/2024-01-01-a.md": post("A", "", `[it](${written})`),
    "posts/x/2024-01-02-b.md": post("B"),
    "posts/x/cafe\u0301.png": "",
    "pages/about.md": post("About"),
    "static/notes.md": "A download",
  });
  await site.build();
  expect(site.read("pub/x/2024-01-01-a.html")).toBe(`A|<p><a href="${published}">it</a></p>\n`);
});

test("a summary's URLs work on the list that shows it", async () => {
  const list = "{{#reverse_chronological}}{{{summary}}}{{/reverse_chronological}}";
  const site = tinySite({
    "templates/index.html": list,
    "templates/tagged.html": list,
    "posts/x/2024-01-01-a.md": post("A", "tags: t", "![](p.png)[e](#end)\n<!-- END_SUMMARY -->\nRest"),
  });
  await site.build();
  expect(site.read("pub/index.html")).toBe('<p><img src="x/p.png" alt=""><a href="x/2024-01-01-a.html#end">e</a></p>');
  expect(site.read("pub/tagged/t.html")).toBe(
    '<p><img src="../x/p.png" alt=""><a href="../x/2024-01-01-a.html#end">e</a></p>',
  );
});

test("files beside posts are published, unless they are a draft's alone", async () => {
  const site = tinySite({
    "posts/2024-01-01-a.md": post("A", "", "![](shared.png) ![](https://example.org/blog/secret/wanted.png)"),
    "posts/idea.md": post("Idea", "image: cover.png", "![](shared.png) ![](img/own.png)"),
    "posts/secret/index.md": post("Secret"),
    ...Object.fromEntries(
      [
        "shared.png",
        "loose.pdf",
        "secret/wanted.png",
        "cover.png",
        "img/own.png",
        "idea.svg",
        "idea/x.png",
        "secret/x.png",
      ]
        .concat([".DS_Store", "._a.md", "a.md~", "posts.11tydata.js"])
        .map((name) => [`posts/${name}`, "x"]),
    ),
    "static/shared.png": "x",
  });
  await site.build({ drafts: true });
  expect(site.names().filter((name) => /png|pdf|svg/.test(name))).toHaveLength(8);
  await site.build();
  expect(site.names()).toEqual([
    "2024-01-01-a.html",
    "feed.atom",
    "index.html",
    "loose.pdf",
    "secret/wanted.png",
    "shared.png",
    "sitemap.xml",
  ]);
});

test("the site's own folder can be the source", async () => {
  const site = tinySite({
    "posts/META.yaml": null,
    "META.yaml": "kind: post",
    "2024-01-01-a.md": post("A"),
    "static/s.css": "",
  });
  await site.build({ sources: ["."] });
  await site.build({ sources: ["."] });
  expect(site.names()).toEqual(["2024-01-01-a.html", "feed.atom", "index.html", "s.css"]);
});

test("twin files that come to differ are a clash, for a builder that is kept running too", async () => {
  const site = tinySite({ "posts/x.png": "1", "static/x.png": "1" });
  const builder = new Builder(site.options());
  await builder.build();
  site.write({ "static/x.png": "2" });
  expect(await errorsOf(builder.build())).toEqual([
    "static/x.png It would be published as x.png, and so would posts/x.png.",
  ]);
});
