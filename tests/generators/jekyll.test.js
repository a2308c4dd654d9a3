// Needs Debian's jekyll, ruby-jekyll-feed and ruby-jekyll-redirect-from.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { jekyll } from "../../packages/import/dist/generators/jekyll/index.js";
import { expectSameSite } from "./compare.js";
import { sites } from "./sites/jekyll.js";

const REAL_BLOG = fileURLToPath(new URL("../../../shared/moving/jekyll", import.meta.url));

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), "mismiy-jekyll-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function expectSameAsJekyll(folder) {
  const output = newFolder();
  const env = { ...process.env, TZ: "UTC", LANG: "C.UTF-8" };
  execFileSync("jekyll", ["build", "--quiet", "--disable-disk-cache", "--destination", output], {
    cwd: folder,
    env,
    stdio: "pipe",
  });
  const built = readdirSync(output, { recursive: true }).filter(
    (name) => name !== "redirects.json" && statSync(join(output, name)).isFile(),
  );

  const blog = await jekyll.read(folder, undefined);
  const published = blog.documents.filter(({ isDraft }) => !isDraft);
  const fileOf = (path) => path.replace(/\/$/, "/index").replace(/(?:\.html)?$/, ".html");
  const pages = published.flatMap(({ path, aliases }) => [path, ...aliases].map(fileOf));
  const others = [...blog.files, ...blog.feeds].map(({ path }) => path);
  expect([...pages, ...others].sort()).toEqual(built.map((name) => `/${name}`).sort());

  const [feed] = blog.feeds;
  const xml = feed ? readFileSync(join(output, feed.path), "utf8") : "";
  const ids = [...xml.matchAll(/<(?:id|guid)\b[^>]*>(.*?)</g)].map(([, id]) => id.replaceAll("&amp;", "&"));
  expect([feed?.id, ...published.map(({ feedId }) => feedId)].filter(Boolean).sort()).toEqual(ids.sort());

  const args = blog.settings.url ? [] : ["--url", "https://example.org/"];
  expectSameSite({ source: folder, built: output, feed: feed?.path.slice(1), args, notKept: /^redirects\.json$/ });
}

test.each(Object.entries(sites))("a Jekyll site with %s", { timeout: 60_000 }, async (_, files) => {
  const folder = newFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  await expectSameAsJekyll(folder);
});

test.skipIf(!existsSync(REAL_BLOG))("Jekyll's own blog", { timeout: 60_000 }, async () => {
  const folder = newFolder();
  cpSync(REAL_BLOG, folder, { recursive: true });
  // The other plugins change no post's address or id, and the feed must hold every post to be compared.
  const config = readFileSync(join(folder, "_config.yml"), "utf8")
    .replace(/^- (?:jemoji|jekyll-(?:avatar|mentions|seo-tag|sitemap))\n/gm, "")
    .replace(/^feed:\n(?: .*\n)*/m, "feed: { posts_limit: 999 }\n");
  writeFileSync(join(folder, "_config.yml"), config);
  // Jekyll stops at a `link` to a missing file, and this copy has only the posts.
  for (const name of readdirSync(join(folder, "_posts"))) {
    const post = join(folder, "_posts", name);
    writeFileSync(post, readFileSync(post, "utf8").replace(/\{% link _(?!posts)[^%]*%\}/g, "/"));
  }
  await expectSameAsJekyll(folder);
});
