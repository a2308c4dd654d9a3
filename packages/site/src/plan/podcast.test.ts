import { expect, test } from "vitest";
import { BARE, errorsOf, lines, META, post, tinySite } from "../../test/tiny-site.js";
import { Builder } from "../index.ts";

const SHOW = `${META}subtitle: Talk & more\nlanguage: en-GB\nfeed.size: 1\n`;
const BLOCK = "podcast:\n  image: /cover.png\n  category: Kids & Family > Parenting\n  explicit: no\n";

function png(width, height) {
  const bytes = Buffer.from("89504e470d0a1a0a0000000d4948445200000000000000000802000000", "hex");
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return bytes;
}

function podcastSite(files = {}, base = BARE) {
  const show = {
    "posts/META.yaml": SHOW + BLOCK,
    "static/cover.png": png(1400, 1400),
    "posts/2024-01-01-a.md": post("A", "enclosure: a.mp3"),
    "posts/a.mp3": "123",
  };
  return tinySite({ ...show, ...files }, base);
}

const check = (site) => new Builder(site.options()).check();

test("the feed has the show's tags and each episode's, and passes the check", async () => {
  const keys = 'guid: "p?a=1&b"\nduration: 1:02:03\nepisode: 2\nseason: 1\nexplicit: yes\nimage: é.png\nsummary: a <b>';
  const site = podcastSite({
    "posts/META.yaml": `${SHOW + BLOCK}  owner: {name: Al, email: al@example.org}`,
    "posts/2024-01-01-a.md": null,
    "posts/x/2024-01-02-b.md": post("B", `enclosure: [b.pdf, b é.m4a]\n${keys}`),
    "posts/x/b.pdf": "1",
    "posts/x/b é.m4a": "12",
    "posts/x/é.png": png(3000, 3000),
  });
  await site.build();
  expect(site.feed("podcast.rss").channel).toEqual({
    title: "Notes",
    link: [
      "https://example.org/blog/",
      { rel: "self", type: "application/rss+xml", href: "https://example.org/blog/podcast.rss" },
    ],
    description: "Talk & more",
    language: "en-GB",
    generator: "Mismiy",
    image: { href: "https://example.org/blog/cover.png" },
    category: [{ category: [{ text: "Parenting" }] }],
    explicit: "false",
    author: ["Al"],
    owner: { name: "Al", email: "al@example.org" },
    item: {
      title: "B",
      link: ["https://example.org/blog/x/2024-01-02-b.html"],
      guid: "p?a=1&b",
      pubDate: "Tue, 02 Jan 2024 00:00:00 +0000",
      description: "a &lt;b>",
      encoded: "<p>Text.</p>",
      enclosure: { url: "https://example.org/blog/x/b%20%C3%A9.m4a", length: "2", type: "audio/x-m4a" },
      duration: "3723",
      episode: "2",
      season: "1",
      explicit: "true",
      image: { href: "https://example.org/blog/x/%C3%A9.png" },
    },
  });
  expect((await check(site)).warnings).toEqual([]);
});

test("every published episode is at the chosen path, and a cover beside a draft is published", async () => {
  const site = podcastSite({
    "posts/META.yaml": `${SHOW}podcast: {image: d/cover.png, category: [Arts, Books], path: /feed/podcast/}`,
    "posts/2024-01-02-b.md": post("B", "enclosure: https://cdn.example/b.mp4"),
    "posts/2024-01-03-c.md": post("No audio"),
    "posts/d/2024-01-04-d.md": post("Draft", "draft: true\nenclosure: /a.mp3"),
    "posts/d/cover.png": png(1400, 1400),
  });
  await site.build();
  const feed = site.read("pub/feed/podcast/index.html");
  expect(feed.match(/(?<=<title>)[^<]*/g)).toEqual(["Notes", "B", "A"]);
  expect(feed.match(/(?<=<itunes:category text=")[^>]*/g)).toEqual(['Arts"', 'Books"/']);
  expect(site.names()).toContain("d/cover.png");
});

test("the check reports what a directory would reject, at its line", async () => {
  const site = podcastSite({
    "posts/META.yaml": SHOW.replace("Talk", "é".repeat(2000)) + BLOCK.replace("Parenting", "Parentin"),
    "static/cover.png": Buffer.from("ffd8ffe000040000ffc2001408025805780400", "hex"),
    "posts/2024-01-02-b.md": post("B", "enclosure: a.mp3\nguid: 1"),
    "posts/2024-01-03-c.md": post("C", "enclosure: https://cdn.example/c.ogg\nguid: 1"),
  });
  expect((await errorsOf(check(site))).sort()).toEqual([
    "posts/2024-01-02-b.md:2 posts/2024-01-01-a.md has the same enclosure, so directories will list only one of the two.",
    "posts/2024-01-03-c.md:2 Apple Podcasts does not take episodes of the type audio/ogg.",
    "posts/2024-01-03-c.md:2 The episode's enclosure has no length.",
    "posts/2024-01-03-c.md:3 posts/2024-01-02-b.md has the same guid, so apps will take the two for one episode.",
    "posts/META.yaml:4 The subtitle is too long to describe a podcast.",
    "posts/META.yaml:8 The image “/cover.png” is a JPEG but is not named as one, and is 1400 × 600 pixels, and is in CMYK.",
    "posts/META.yaml:9 “Parentin” is not one of Apple's subcategories of Kids & Family.",
  ]);
});

test("an unusable key is left out with a warning, and means nothing to a site with no podcast", async () => {
  const site = podcastSite({
    "posts/2024-01-01-a.md": post("A", "enclosure: a.mp3\nduration: long\nimage: javascript:a()"),
    "templates/post.html": "{{duration}}",
  });
  expect(lines((await check(site)).warnings)).toEqual([
    "posts/2024-01-01-a.md:3 The podcast leaves out this “duration”, which it cannot use.",
    "posts/2024-01-01-a.md:4 The podcast leaves out this “image”, which it cannot use.",
  ]);
  site.write({ "posts/META.yaml": SHOW });
  expect((await check(site)).warnings).toEqual([]);
  await site.build();
  expect(site.read("pub/2024-01-01-a.html")).toBe("long");
  expect(site.names()).not.toContain("podcast.rss");
});

test.each(["default", "cards"])("the %s theme adds two lines for a podcast, and nothing without one", async (name) => {
  const site = podcastSite({}, {});
  const pageWith = async (block) => {
    site.write({ "posts/META.yaml": `${SHOW}theme: "@mismiy/theme-${name}"\n${block}` });
    await site.build();
    return site.read("pub/index.html").split("\n");
  };
  const [plain, withPodcast] = [await pageWith(""), await pageWith(BLOCK)];
  expect(withPodcast.filter((line) => !plain.includes(line))).toEqual([
    '<link rel="alternate" type="application/rss+xml" href="podcast.rss" title="Notes: Podcast">',
    '<a href="podcast.rss" type="application/rss+xml">Podcast</a>',
  ]);
  expect(withPodcast.length).toBe(plain.length + 2);
});
