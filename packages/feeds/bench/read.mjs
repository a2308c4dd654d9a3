// Times three libraries reading the same seeded 5 MB feeds, in turns. Usage: read.mjs [ROUNDS]
import { parseFeed } from "feedsmith";
import RssParser from "rss-parser";
import { readFeed } from "../dist/index.js";

const ROUNDS = Number(process.argv[2] ?? 9);
const SIZE = 5_000_000;
const WORDS = "the beans came up after a week of rain and we netted them against pigeons café naïve".split(" ");

let state = 4287;
function random(below) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * below);
}

const words = (count) => Array.from({ length: count }, () => WORDS[random(WORDS.length)]).join(" ");
const escaped = (html) => html.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const paragraph = () => `<p>${words(30)} <a href="/${random(999)}">${words(2)}</a> &amp; <em>${words(20)}</em></p>`;

function post(number) {
  const html = Array.from({ length: 2 + random(10) }, paragraph).join("\n");
  return { url: `https://example.org/${number}`, date: new Date(1.7e12 - number * 864e5), html };
}

const formats = {
  Atom: {
    start: `<feed xmlns="http://www.w3.org/2005/Atom"><id>https://example.org/</id><title>Notes</title>
<updated>2026-01-01T00:00:00Z</updated>`,
    item: ({ url, date, html }) => `<entry>
  <id>${url}</id><title>${words(5)}</title><link href="${url}"/><updated>${date.toISOString()}</updated>
  <author><name>Ada</name></author><category term="${words(1)}"/><summary>${words(25)}</summary>
  <content type="html">${escaped(html)}</content>
</entry>`,
    end: "</feed>",
  },
  RSS: {
    start: `<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/"
xmlns:content="http://purl.org/rss/1.0/modules/content/">
<channel><title>Notes</title><link>https://example.org/</link><description>Beans</description>`,
    item: ({ url, date, html }) => `<item>
  <guid>${url}</guid><title>${words(5)}</title><link>${url}</link><pubDate>${date.toUTCString()}</pubDate>
  <dc:creator>Ada</dc:creator><category>${words(1)}</category><description>${words(25)}</description>
  <content:encoded><![CDATA[${html}]]></content:encoded>
</item>`,
    end: "</channel></rss>",
  },
};

const readers = {
  "@mismiy/feeds": (xml) => readFeed(xml).feed.entries,
  feedsmith(xml) {
    const { feed } = parseFeed(xml);
    return feed.entries ?? feed.items;
  },
  "rss-parser": async (xml) => (await new RssParser().parseString(xml)).items,
};

for (const [format, { start, item, end }] of Object.entries(formats)) {
  const items = [];
  for (let size = 0; size < SIZE; size += items.at(-1).length) items.push(item(post(items.length)));
  const xml = [start, ...items, end].join("\n");
  const times = new Map(Object.keys(readers).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, read] of Object.entries(readers)) {
      const began = performance.now();
      const { length } = await read(xml);
      times.get(name).push(performance.now() - began);
      if (length !== items.length) throw new Error(`${name} read ${length} of ${items.length} entries`);
    }
  }
  console.log(`${format}, ${(Buffer.byteLength(xml) / 1e6).toFixed(1)} MB, ${items.length} entries, ${ROUNDS} rounds`);
  for (const [name, list] of times) {
    const median = list.toSorted((a, b) => a - b)[ROUNDS >> 1];
    console.log(`  ${name.padEnd(14)} median ${median.toFixed(0)} ms, first ${list[0].toFixed(0)} ms`);
  }
}
