import { uuidUrn } from "@mismiy/atom";
import { describe, expect, test } from "vitest";
import { errorsOf, META, post, tinySite } from "../../test/tiny-site.js";

const BASE = "https://example.org/blog/";
const days = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`posts/2024-01-0${n + 1}-p.md`, post(`P${n + 1}`)]));
const outline = ({ entry = [], link }) => [
  entry.map(({ title }) => title).join(" "),
  ...link.filter(({ rel }) => !/self|alternate/.test(rel)).map(({ rel, href }) => `${rel} ${href.replace(BASE, "")}`),
];

test("a feed has the site's keys and each post's", async () => {
  const site = tinySite({
    "posts/META.yaml": `${META}subtitle: Sub\nauthor: Ada\nrights: Mine\nlicense: https://example.org/l\nicon: /i.png\nlogo: img/l.png\ntz: Europe/London`,
    "posts/2024-06-01-a.md": post(
      "Vec<T> & you",
      "updated: 2024-06-02 09:30 -05:00\ntags: [x, y]\nsummary: a < b\nauthor: {name: Bo, url: bo.html}\ncontributors: [Cy]",
    ),
  });
  await site.build();
  expect(site.feed()).toEqual({
    id: "tag:example.org,2024:notes",
    title: "Notes",
    subtitle: "Sub",
    updated: "2024-06-02T09:30:00-05:00",
    author: [{ name: "Ada" }],
    rights: "Mine",
    icon: `${BASE}i.png`,
    logo: `${BASE}img/l.png`,
    generator: "Mismiy",
    link: [
      { rel: "self", type: "application/atom+xml", href: `${BASE}feed.atom` },
      { rel: "alternate", type: "text/html", href: BASE },
      { rel: "license", href: "https://example.org/l" },
    ],
    entry: [
      {
        id: "tag:example.org,2024:notes:2024-06-01-a",
        title: "Vec<T> & you",
        published: "2024-06-01T00:00:00+01:00",
        updated: "2024-06-02T09:30:00-05:00",
        author: [{ name: "Bo", uri: `${BASE}bo.html` }],
        contributor: [{ name: "Cy" }],
        category: [{ term: "x" }, { term: "y" }],
        link: [{ rel: "alternate", type: "text/html", href: `${BASE}2024-06-01-a.html` }],
        summary: "a < b",
        content: "<p>Text.</p>\n",
      },
    ],
  });
});

test("a site with no posts has an empty feed, which the clock does not change", async () => {
  const site = tinySite({});
  await site.build();
  expect(site.feed()).toMatchObject({ updated: "1970-01-01T00:00:00Z", author: [{ name: "Notes" }] });
});

test("without an id or a url, the build says what to add, and links are relative", async () => {
  const site = tinySite({ "posts/META.yaml": null, "posts/x/2024-01-01-a.md": post("A", "tags: t", "![](p.png)") });
  const id = uuidUrn(site.path("posts"), "30c72114-7908-4a69-84ff-7ed69090220d");
  const { warnings } = await site.build();
  expect(warnings.map(({ remedy }) => remedy.split("\n")[1])).toEqual([`id: ${id}`, `url: ${BASE}`]);
  expect(site.feed().id).toBe(id);
  expect(site.feed("tagged/t.atom").entry[0]).toMatchObject({
    link: [{ href: "../x/2024-01-01-a.html" }],
    content: '<p><img src="../x/p.png" alt=""></p>\n',
  });
  expect(site.has("pub/sitemap.xml")).toBe(false);
});

test("options override META.yaml", async () => {
  const site = tinySite(days(1));
  await site.build({ feedId: "https://a.example/notes", url: "https://b.example" });
  expect(site.feed().entry[0]).toMatchObject({
    id: "https://a.example/notes/2024-01-01-p",
    link: [{ href: "https://b.example/2024-01-01-p.html" }],
  });
});

describe("history", () => {
  const withHistory = (history, count) =>
    tinySite({ ...days(count), "posts/META.yaml": `${META}feed: {size: 2, history: ${history}}` });

  test("paged", async () => {
    const site = withHistory("paged", 5);
    await site.build();
    expect(["feed", "feed-2", "feed-3"].map((name) => outline(site.feed(`${name}.atom`)))).toEqual([
      ["P5 P4", "next feed-2.atom", "last feed-3.atom"],
      ["P3 P2", "first feed.atom", "previous feed.atom", "next feed-3.atom", "last feed-3.atom"],
      ["P1", "first feed.atom", "previous feed-2.atom"],
    ]);
  });

  test("archived, where a new post leaves the archives alone", async () => {
    const site = withHistory("archived", 4);
    await site.build();
    const archives = () => [1, 2].map((n) => site.read(`pub/feed-archive-${n}.atom`));
    const before = archives();
    site.write(days(5));
    await site.build();
    expect(archives()).toEqual(before);
    expect(["feed", "feed-archive-2", "feed-archive-1"].map((name) => outline(site.feed(`${name}.atom`)))).toEqual([
      ["P5 P4", "prev-archive feed-archive-2.atom"],
      ["P4 P3", "current feed.atom", "prev-archive feed-archive-1.atom"],
      ["P2 P1", "current feed.atom", "next-archive feed-archive-2.atom"],
    ]);
    expect([site.feed().archive, site.feed("feed-archive-1.atom").archive]).toEqual([undefined, {}]);
  });

  test("none", async () => {
    const site = withHistory("none", 3);
    await site.build();
    expect(outline(site.feed())).toEqual(["P3 P2"]);
    expect(site.has("pub/feed-2.atom")).toBe(false);
  });
});

test("a tag's feed has an id of its own, and the same entry ids", async () => {
  const site = tinySite({
    ...days(1),
    "posts/2024-02-01-a.md": post("A", "tags: [X]"),
    "pages/b.md": post("B", "tags: [X]"),
  });
  await site.build();
  expect(site.feed("tagged/x.atom")).toMatchObject({
    id: "tag:example.org,2024:notes:tagged/x.atom",
    title: "Notes: X",
    entry: [site.feed().entry[0]],
  });
});

test("URLs in content are absolute, resolved against the post, and code is untouched", async () => {
  const text =
    '![](pic.png) [below](#end) [up](../2024-01-01-p.md) `![](pic.png)`\n\n<video poster=v.png srcset="w_1,q_2/a.png 1x, /b.png 2x">';
  const site = tinySite({ ...days(1), "posts/x/2024-02-01-a.md": post("A", "", text) });
  await site.build();
  expect(site.feed().entry[0].content).toBe(
    `<p><img src="${BASE}x/pic.png" alt=""> <a href="${BASE}x/2024-02-01-a.html#end">below</a> ` +
      `<a href="${BASE}2024-01-01-p.html">up</a> <code>![](pic.png)</code></p>\n` +
      `<video poster="${BASE}x/v.png" srcset="${BASE}x/w_1,q_2/a.png 1x, https://example.org/b.png 2x">\n`,
  );
});

test("characters that XML forbids are dropped, and emoji survive", async () => {
  const site = tinySite({ "posts/2024-01-01-a.md": post('"a\\bb\\ud83d 🎉"', "", "c\u000b\uffffd ]]>") });
  await site.build();
  expect(site.feed().entry[0]).toMatchObject({ title: "ab 🎉", content: "<p>cd ]]&gt;</p>\n" });
});

test.each([
  ["my post", "my%20post"],
  ["100%", "100%25"],
  ["a#b", "a%23b"],
  ["cafe\u0301", "cafe%CC%81"],
])("links and the feed reach %j", async (name, href) => {
  const site = tinySite({
    [`posts/${name}.md`]: post("A", "date: 2024-01-01"),
    "pages/b.md": post("B", "", `[a](${encodeURIComponent(name.normalize())}.md)`),
  });
  await site.build();
  expect(site.read("pub/index.html")).toBe(`${href}.html `);
  expect(site.read("pub/b.html")).toBe(`B|<p><a href="${href}.html">a</a></p>\n`);
  expect(site.feed().entry[0].link[0].href).toBe(`${BASE}${href}.html`);
  expect(site.has(`pub/${name}.html`)).toBe(true);
});

test.each([
  ["summary: a < b", "Long.", "<p>a &lt; b</p>"],
  [
    "",
    "Lead[^1] [x].\n\n<!--more-->\n\nRest.\n\n[^1]: Note\n\n[x]: x.html",
    `<p>Lead <a href="${BASE}x.html">x</a>.</p>`,
  ],
  ["", "First words.\n\nRest.", "<p>First words.</p>"],
])("feed.content: summary, with %j and %j", async (metadata, text, lead) => {
  const site = tinySite({
    "posts/META.yaml": `${META}feed.content: summary`,
    "posts/2024-01-01-a.md": post("A", metadata, text),
  });
  await site.build();
  expect(site.feed().entry[0].content).toBe(`${lead}\n<p><a href="${BASE}2024-01-01-a.html">Read on</a></p>`);
});

describe("an enclosure", () => {
  test.each([
    ["one.mp3", { href: `${BASE}x/one.mp3`, type: "audio/mpeg", length: "3" }],
    ["/audio/two 2.m4a", { href: `${BASE}audio/two%202.m4a`, type: "audio/mp4", length: "5" }],
    [
      "{url: 'https://cdn.example/a.ogg?v=1', length: 9}",
      { href: "https://cdn.example/a.ogg?v=1", type: "audio/ogg", length: "9" },
    ],
  ])("%s", async (value, link) => {
    const site = tinySite({
      "posts/x/2024-01-01-a.md": post("A", `enclosure: ${value}`),
      "posts/x/one.mp3": "123",
      "static/audio/two 2.m4a": "12345",
    });
    await site.build();
    expect(site.feed().entry[0].link[1]).toEqual({ rel: "enclosure", ...link });
  });

  test("must exist", async () => {
    const site = tinySite({ "posts/2024-01-01-a.md": post("A", "enclosure: gone.mp3") });
    expect(await errorsOf(site.build())).toEqual([
      "posts/2024-01-01-a.md:2 The enclosure “gone.mp3” is not a file of the site.",
    ]);
  });
});
