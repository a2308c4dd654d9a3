import { symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test, vi } from "vitest";
import { folderOf, serve } from "../../test/places.js";
import { atom, entry } from "../../test/sources.js";
import { loadFeedHistory } from "../index.ts";

function page(numbers, links = {}) {
  const head = Object.entries(links).map(([rel, href]) => `<link rel="${rel}" href="${href}"/>`);
  return atom([...head, ...numbers.map((number) => entry(undefined, `urn:x:${number}`))].join(""));
}

async function history(location, options) {
  const { feed, warnings } = await loadFeedHistory(location, options);
  const numbers = feed.entries.map(({ id }) => Number(id.slice("urn:x:".length)));
  return { numbers, reasons: warnings.map(({ message }) => /link ".*?" (.*);/.exec(message)[1]) };
}

test("pages and archives are followed, and each entry is given once", async () => {
  const site = await serve({
    "/feed": page([4, 3], { next: "?page=2", "prev-archive": "old" }),
    "/feed?page=2": page([2], { "prev-archive": "old#top" }),
    "/old": page([3, 2, 1]),
  });
  expect(await history(`${site}/feed`)).toEqual({ numbers: [4, 3, 2, 1], reasons: [] });
});

test("an entry keeps its page's author, its newest version wins, and warnings name their page", async () => {
  const later = page([1, 2]).replace("Ada", "Grace&").replaceAll("2026", "2027");
  const site = await serve({ "/1": page([1], { next: "2" }), "/2": later });
  const { feed, warnings } = await loadFeedHistory(`${site}/1`);
  const expected = { updated: "2027-01-01T00:00:00Z", authors: [{ name: "Grace&" }] };
  expect(feed.entries).toMatchObject([expected, expected]);
  expect(warnings).toMatchObject([{ location: `${site}/2`, line: 1 }]);
});

test("JSON Feed's next_url is followed, and a circle ends", async () => {
  const json = (number, next_url) => {
    const items = [{ id: `urn:x:${number}`, content_text: "", date_modified: "2026-01-01T00:00:00Z" }];
    return JSON.stringify({ version: "https://jsonfeed.org/version/1", title: "T", next_url, items });
  };
  const site = await serve({ "/1": json(1, "2"), "/2": json(2, "1") });
  expect(await history(`${site}/1`)).toEqual({ numbers: [1, 2], reasons: ["leads in a circle"] });
});

test("a remote feed reaches neither another origin nor a file", async () => {
  const visited = vi.fn((response) => response.end(page([2])));
  const other = await serve({ "/": visited });
  const file = pathToFileURL(`${folderOf({ a: page([3]) })}/a`);
  const site = await serve({
    "/links": page([1], { next: other, "prev-archive": file }),
    "/moved": page([1], { next: "away" }),
    "/away": (response) => response.writeHead(301, { location: other }).end(),
  });
  expect(await history(`${site}/links`)).toEqual({ numbers: [1], reasons: Array(2).fill("leads to another origin") });
  await expect(history(`${site}/moved`)).rejects.toThrow("redirects to another origin");
  expect(visited).not.toHaveBeenCalled();
});

test("a page that fails, or one too many, is an error", async () => {
  const site = await serve({ "/1": page([1], { next: "2" }), "/2": page([2], { next: "3" }) });
  await expect(history(`${site}/1`)).rejects.toMatchObject({ name: "FeedError", location: `${site}/3` });
  await expect(history(`${site}/1`, { maxPages: 2 })).rejects.toThrow("has more than 2 pages");
});

test.each(["https://blog.invalid/notes/", "/notes/", ""])("files are found through a self link at %j", async (at) => {
  const folder = folderOf({
    "feed.atom": page([3], {
      self: `${at}feed.atom`,
      next: `${at}feed-2.atom`,
      "prev-archive": `${at}old/%C3%A9.atom`,
    }),
    "feed-2.atom": page([2]),
    "old/é.atom": page([1]),
  });
  expect(await history(`${folder}/feed.atom`)).toEqual({ numbers: [3, 2, 1], reasons: [] });
});

test.each([
  ["../outside.atom", "leads outside the feed's folder"],
  ["https://blog.invalid/outside.atom", "leads outside the feed's folder"],
  ["symbolic.atom", "leads outside the feed's folder"],
  ["sub", "does not lead to a plain file"],
  ["..%2Foutside.atom", "cannot be mapped to a file"],
  ["a%00", "cannot be mapped to a file"],
  ["feed.atom?page=2", "cannot be mapped to a file"],
  ["https://other.invalid/pub/sub/a", "cannot be mapped to a file"],
])("a file's link to %s is not followed", async (next, reason) => {
  const self = "https://blog.invalid/pub/feed.atom";
  const folder = folderOf({
    "pub/feed.atom": page([1], { self, next }),
    "pub/sub/a": page([2]),
    "outside.atom": page([3]),
  });
  symlinkSync(`${folder}/outside.atom`, `${folder}/pub/symbolic.atom`);
  expect(await history(`${folder}/pub/feed.atom`)).toEqual({ numbers: [1], reasons: [reason] });
});
