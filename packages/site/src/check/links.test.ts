import { expect, test } from "vitest";
import { errorsOf, META, post, tinySite } from "../../test/tiny-site.js";
import { Builder } from "../index.ts";

const check = (site) => new Builder(site.options()).check();

test("links that work pass, and nothing is written", async () => {
  const text = `## Here
[a](#here) [b](../2024-01-02-b.md#there) [c](/blog/) [d](../tagged/t.html?x) [e](#) [f](../docs) [g](../docs/#x)
![h](p%20q.png) [i](https://example.org/blog/feed.atom) [j](https://other.example/none) [k](mailto:a@example.org)
[l](/elsewhere.html) \`[m](none.html)\` note[^1]

[^1]: Note`;
  const site = tinySite({
    "posts/x/2024-01-01-a.md": post("A", "tags: t", text),
    "posts/x/p q.png": "",
    "posts/2024-01-02-b.md": post("B", "", "# There"),
    "static/docs/index.html": "<a name=x></a>",
  });
  const before = site.tree();
  expect(await check(site)).toMatchObject({ posts: 2, warnings: [] });
  expect(site.tree()).toEqual(before);
});

test("each broken link is reported at its own line", async () => {
  const text = `[a](gone.md)

Some text, and
![b](gone.png) [c](2024-01-02-b.md#nope)

<img srcset="gone2.png 2x">

[d](draft.md) [e](/2024-01-02-b.html) [f](https://example.org/blog/gone.html) [again](gone.md)

<!--more-->`;
  const site = tinySite({
    "templates/index.html": "{{#reverse_chronological}}{{{summary}}}{{/reverse_chronological}}",
    "posts/2024-01-01-a.md": post("A", "", text),
    "posts/2024-01-02-b.md": post("B", "enclosure: https://example.org/blog/gone.mp3"),
    "posts/draft.md": post("Draft"),
  });
  expect((await errorsOf(check(site))).map((line) => line.replace("posts/2024-01-01-a.md", ""))).toEqual([
    ":3 “gone.md” leads nowhere: the site has no gone.md.",
    ":6 “gone.png” leads nowhere: the site has no gone.png.",
    ":6 “2024-01-02-b.md#nope” leads nowhere: 2024-01-02-b.html has no heading or element with the id “nope”.",
    ":8 “gone2.png” leads nowhere: the site has no gone2.png.",
    ":10 “gone.md” leads nowhere: the site has no gone.md.",
    ":10 “draft.md” leads to posts/draft.md, which is a draft.",
    ":10 “/2024-01-02-b.html” leads outside the site, which is under /blog/.",
    ":10 “https://example.org/blog/gone.html” leads nowhere: the site has no gone.html.",
    "posts/2024-01-02-b.md:2 “https://example.org/blog/gone.mp3” leads nowhere: the site has no gone.mp3.",
  ]);
});

test("a broken link in a template, META.yaml or a static page is reported once, there", async () => {
  const site = tinySite({
    "posts/META.yaml": `${META}icon: gone.ico`,
    "templates/post.html": '<link href="{{icon_href}}">{{> foot.html}}',
    "templates/foot.html": '\n<a href="{{dotdotslash}}gone.html">',
    "static/old.html": '\n\n<img src="gone.png">',
    "posts/2024-01-01-a.md": post("A"),
    "posts/x/2024-01-02-b.md": post("B"),
  });
  expect(await errorsOf(check(site))).toEqual([
    "posts/META.yaml On x/2024-01-02-b.html: “../gone.ico” leads nowhere: the site has no gone.ico.",
    "static/old.html:3 “gone.png” leads nowhere: the site has no gone.png.",
    "templates/foot.html:2 On x/2024-01-02-b.html: “../gone.html” leads nowhere: the site has no gone.html.",
  ]);
});
