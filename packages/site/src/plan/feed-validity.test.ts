import { readFeed } from "@mismiy/feeds";
import { expect, test } from "vitest";
import { post, tinySite } from "../../test/tiny-site.js";

const SETTINGS = `title: Notes & more
id: tag:example.org,2024:notes
author: {name: "Al :-)", email: al@example.org}
language: pt-BR
logo: /é.png
feed.size: 3
feed.also: {/rss.xml: rss, /é/feed.json: json}
podcast: {image: /é.png, category: Arts, explicit: no, owner: {name: Al, email: al@example.org}}
`;

test.each(["https://example.org/blog/", "https://bücher.example/café/"])(
  "the RSS and JSON feeds of a site at %s pass the strict check",
  async (url) => {
    const site = tinySite({
      "posts/META.yaml": `${SETTINGS}url: ${url}\n`,
      "static/é.png": "1",
      "posts/2024-01-01-old.md": post("Old"),
      "posts/2024-01-02-café.md": post("Café <1>", "enclosure: é 1.mp3\nguid: 17\ntags: [a & b]"),
      "posts/é 1.mp3": "123",
      "posts/2024-01-03-far.md": post("Far", "enclosure: https://bücher.example/é.mp3\nguid: https://example.org/é"),
      "posts/2024-01-04-plain.md": post("Plain", "image: /é.png\nauthor: Bo"),
    });
    await site.build();
    const results = ["rss.xml", "é/feed.json", "podcast.rss"].map((name) => {
      const { feed, warnings } = readFeed(site.read(`pub/${name}`), { validate: true });
      return [feed.entries.length, ...warnings.map(({ message }) => message)];
    });
    expect(results).toEqual([[3], [3], [2]]);
  },
);
