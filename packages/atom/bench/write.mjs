// Times three libraries writing the same posts, from plain data. Usage: write.mjs [ROUNDS]
import { Feed } from "feed";
import { generateAtomFeed } from "feedsmith";
import { writeFeed } from "../dist/index.js";
import { head, post, site, toEntry } from "./posts.mjs";

const ROUNDS = Number(process.argv[2] ?? 9);

const writers = {
  "@mismiy/atom": (posts) => writeFeed({ ...head, entries: posts.map(toEntry) }),
  feed(posts) {
    const feed = new Feed({ id: site.id, title: site.title, updated: site.date, link: site.url });
    for (const { id, title, url, date, author, tags, html } of posts) {
      const category = tags.map((term) => ({ term }));
      feed.addItem({ id, title, link: url, date, author: [{ name: author }], category, content: html });
    }
    return feed.atom1();
  },
  feedsmith: (posts) =>
    generateAtomFeed({
      id: site.id,
      title: { value: site.title },
      updated: site.date,
      links: [{ href: site.url }],
      entries: posts.map(({ id, title, url, date, author, tags, html }) => ({
        id,
        title: { value: title },
        updated: date,
        authors: [{ name: author }],
        links: [{ href: url }],
        categories: tags.map((term) => ({ term })),
        content: { type: "html", value: html },
      })),
    }),
};

function measure(write, posts) {
  const start = performance.now();
  const xml = write(posts);
  const string = performance.now() - start;
  // An engine may leave a string in pieces until it is used, so the time to use it is reported too.
  const encoded = Buffer.from(xml);
  const bytes = performance.now() - start;
  if (!encoded.includes(`Part ${posts.length - 1}`)) throw new Error("The last post's content is missing");
  return { string, bytes };
}

function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

function printRow(label, cells) {
  console.log(label.padEnd(32) + cells.map((cell) => cell.padStart(16)).join(""));
}

for (const count of [1000, 10_000]) {
  const posts = Array.from({ length: count }, (_, number) => post(number));
  // The libraries take turns, so that a busy moment does not fall on one. The first round only warms up.
  const rounds = Array.from({ length: ROUNDS + 1 }, () => Object.values(writers).map((write) => measure(write, posts)));
  const names = Object.keys(writers);
  const columns = ["string", "bytes"].map((key) =>
    names.map((_, index) => median(rounds.slice(1).map((round) => round[index][key]))),
  );
  printRow(`${count} entries, median of ${ROUNDS}`, ["to a string", "to UTF-8 bytes"]);
  for (const [index, name] of names.entries()) {
    printRow(
      `  ${name}`,
      columns.map((times) => `${times[index].toFixed(1)} ms`),
    );
  }
  printRow(
    "  ours / the faster other",
    columns.map(([ours, ...others]) => (ours / Math.min(...others)).toFixed(2)),
  );
}
