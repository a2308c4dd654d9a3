import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { folderOf, serve } from "../../test/places.js";
import { atom, entry, rss } from "../../test/sources.js";
import { loadFeed } from "../index.ts";

const redirect = (location) => (response) => response.writeHead(302, { location }).end();

test("a file is read, and its path does not leak into links", async () => {
  const location = `${folderOf({ "feed.atom": atom(entry('<link href="a b"/>')) })}/feed.atom`;
  expect(await loadFeed(location)).toMatchObject({
    location,
    feed: { entries: [{ links: [{ href: "a%20b" }] }] },
    warnings: [{ location, line: 2 }],
  });
});

test.each([
  ["none", null, "does not exist"],
  ["", null, "is a folder"],
  ["page.html", 1, "is an HTML page, not a feed"],
])("the file %j is refused", async (name, line, message) => {
  const location = `${folderOf({ "page.html": "<html>" })}/${name}`;
  await expect(loadFeed(location)).rejects.toMatchObject({ name: "FeedError", location, line, message });
});

test.each([Buffer.from("/café").toString("latin1"), "/caf%C3%A9"])(
  "a redirect to %s is encoded once",
  async (target) => {
    const site = await serve({ "/old": redirect(target), "/caf%C3%A9": rss("") });
    expect((await loadFeed(`${site}/old`)).location).toBe(`${site}/caf%C3%A9`);
  },
);

test("redirects, compression and the header's charset are honoured", async () => {
  const body = gzipSync(Buffer.from(rss("<item><title>\xCC\xE8\xF0</title><link>one</link></item>"), "latin1"));
  const headers = { "content-encoding": "gzip", "content-type": 'text/xml; charset="windows-1251"' };
  const site = await serve({ "/old": redirect("new/feed"), "/new/feed": (it) => it.writeHead(200, headers).end(body) });
  expect(await loadFeed(`${site}/old`)).toMatchObject({
    location: `${site}/new/feed`,
    feed: { entries: [{ title: { value: "Мир" }, links: [{ href: `${site}/new/one` }] }] },
  });
});

test.each([
  ["cannot be fetched: the server answered with the status 404", undefined],
  ["redirects more than 10 times", redirect("/feed")],
  ['redirects to "file:///feed.atom", which is not an http or https URL', redirect("file:///feed.atom")],
  ["is larger than 256 MiB", (response) => response.writeHead(200, { "content-length": 2 ** 30 }).write("<")],
  [expect.stringMatching(/^cannot be fetched: ./), (response) => response.destroy()],
])("a response is refused: %s", async (message, answer) => {
  const location = `${await serve({ "/feed": answer })}/feed`;
  await expect(loadFeed(location)).rejects.toMatchObject({ name: "FeedError", location, message });
});

test("a body that never ends meets the time-out", async () => {
  const site = await serve({ "/": (response) => response.write("<rss>") });
  await expect(loadFeed(site, { timeout: 50 })).rejects.toThrow("did not arrive within 0.05 s");
});

test("other schemes are refused", async () => {
  await expect(loadFeed("file:///feed.atom")).rejects.toThrow("is not an http or https URL");
});
