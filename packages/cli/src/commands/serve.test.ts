import { request } from "node:http";
import { expect, test } from "vitest";
import { post, tinySite } from "../../../site/test/tiny-site.js";
import { mismiy, PATIENCE, serve } from "../../test/command.js";

/** Unlike fetch, sends the path exactly as it is given. */
function get({ url }, path, headers = {}, method = "GET") {
  return new Promise((resolve, reject) => {
    const onResponse = async (response) => {
      const body = Buffer.concat(await response.toArray())
        .toString()
        .replace(/<script src="\/\.mismiy.*\n/, "");
      resolve({ status: response.statusCode, body, ...response.headers });
    };
    request(new URL(url).origin, { path, headers, method }, onResponse).on("error", reject).end();
  });
}

test("it serves the site, with drafts, under its sub-path, and writes nothing", async () => {
  const site = tinySite({
    "posts/draft.md": post("Draft"),
    "static/docs/index.html": "docs",
    "static/a.css": "",
    "static/x.bin2": "",
  });
  const before = site.tree();
  const server = await serve(site);
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/blog\/$/);
  const answers = {
    "/": { status: 302, location: "/blog/" },
    "/blog?x": { status: 302, location: "/blog/?x" },
    "/blog/": { status: 200, body: "draft.html ", "content-type": "text/html; charset=utf-8" },
    "/blog/docs": { status: 302, location: "/blog/docs/" },
    "/blog/docs/": { status: 200, body: "docs" },
    "/blog/feed.atom": { "content-type": "application/atom+xml; charset=utf-8" },
    "/blog/a.css": { status: 200, "content-type": "text/css; charset=utf-8" },
    "/blog/x.bin2": { "content-type": "application/octet-stream" },
    "/draft.html": { status: 404 },
  };
  for (const [path, answer] of Object.entries(answers)) expect(await get(server, path), path).toMatchObject(answer);
  expect(await get(server, "/blog/", {}, "HEAD")).toMatchObject({ status: 200, body: "" });
  expect(await get(server, "/blog/", {}, "POST")).toMatchObject({ status: 405 });
  expect(site.tree()).toEqual(before);
});

test("awkward names are reached, and nothing else is", async () => {
  const names = ["my post", "100%", "a#b", "cafe\u0301"];
  const posts = Object.fromEntries(names.map((name) => [`posts/${name}.md`, post("Here")]));
  const server = await serve(tinySite({ ...posts, "secret.txt": "secret", "pages/404.md": post("Lost") }));
  for (const name of [...names, "café"]) {
    expect(await get(server, `/blog/${encodeURIComponent(name)}.html`)).toMatchObject({ body: "Here|<p>Text.</p>\n" });
  }
  for (const path of ["../secret.txt", "%2e%2e/secret.txt", "..%2fsecret.txt", "secret.txt", "META.yaml", "%", "%00"]) {
    expect(await get(server, `/blog/${path}`), path).toMatchObject({ status: 404, body: "Lost|<p>Text.</p>\n" });
  }
  expect(await get(server, "/blog/", { host: "blog.example" })).toMatchObject({ status: 403 });
});

test("it honours ETags and ranges", async () => {
  const site = tinySite({ "static/a.mp3": "0123456789" });
  const server = await serve(site);
  for (const path of ["/blog/", "/blog/feed.atom", "/blog/a.mp3"]) {
    const { etag } = await get(server, path);
    expect(await get(server, path, { "if-none-match": `"x", W/${etag}` })).toMatchObject({ status: 304, body: "" });
  }
  const ranges = {
    "bytes=2-4": { status: 206, body: "234", "content-range": "bytes 2-4/10", "content-type": "audio/mpeg" },
    "bytes=7-": { status: 206, body: "789" },
    "bytes=8-99": { status: 206, body: "89" },
    "bytes=-2": { status: 206, body: "89" },
    "bytes=10-": { status: 416, "content-range": "bytes */10" },
    "bytes=0-1,4-5": { status: 200, body: "0123456789" },
  };
  for (const [range, answer] of Object.entries(ranges))
    expect(await get(server, "/blog/a.mp3", { range }), range).toMatchObject(answer);
  for (const range of ["bytes=2-4", "bytes=10-"]) {
    expect(await get(server, "/blog/a.mp3", { range }, "HEAD")).toMatchObject({ status: 200, "content-length": "10" });
  }

  const { etag } = await get(server, "/blog/a.mp3");
  site.write({ "static/a.mp3": "9876543210" });
  const stale = { "if-none-match": etag, "if-range": etag, range: "bytes=0-1" };
  expect(await get(server, "/blog/a.mp3", stale)).toMatchObject({ status: 200, body: "9876543210" });
});

test("a mistake shows in the browser and the terminal, and clears when it is fixed", async () => {
  const site = tinySite({ "posts/a.md": post("A", "draft: <b>") });
  const server = await serve(site);
  await server.printed(/posts\/a.md:2: error/);
  expect(await get(server, "/blog/a.html")).toMatchObject({
    status: 500,
    body: expect.stringContaining("“draft: &lt;b&gt;” is neither"),
  });
  site.write({ "posts/a.md": post("A") });
  await expect
    .poll(() => get(server, "/blog/a.html"), PATIENCE)
    .toMatchObject({ status: 200, body: "A|<p>Text.</p>\n" });
  await server.printed(/The errors are fixed/);
});

test("a port that is taken gets a clear message", async () => {
  const site = tinySite({});
  const { port } = new URL((await serve(site)).url);
  expect(mismiy(site, ["serve", "--port", port])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(`^mismiy: error: Port ${port} is already in use.*--port \\d+\\.\n$`),
  });
});

test.each([1, 30])("when %i posts are saved at once, each has its new page", async (count) => {
  const names = Array.from({ length: count }, (_, at) => `post-${at}`);
  const titled = (title) => Object.fromEntries(names.map((name) => [`posts/${name}.md`, post(title)]));
  const site = tinySite(titled("Old"));
  const server = await serve(site);
  const bodies = async () =>
    new Set(await Promise.all(names.map(async (name) => (await get(server, `/blog/${name}.html`)).body)));
  for (const title of ["Newer", "The newest"]) {
    site.write(titled(title));
    await expect.poll(bodies, PATIENCE).toEqual(new Set([`${title}|<p>Text.</p>\n`]));
  }
});
