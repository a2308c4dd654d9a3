// Builds sites with a generator from npm, and compares what it publishes with what a reader makes of the same folder.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";

/** Installs the packages for this file's tests. The result writes a site where it can import them. */
export function withPackages(packages) {
  const root = mkdtempSync(join(tmpdir(), "mismiy-generator-"));
  beforeAll(() => {
    execFileSync("npm", ["install", "--silent", "--prefer-offline", "--no-audit", "--prefix", root, ...packages]);
  }, 300_000);
  afterAll(() => rmSync(root, { recursive: true, force: true }), 60_000);
  return (files) => {
    const folder = mkdtempSync(join(root, "site-"));
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return { folder, modules: join(root, "node_modules") };
  };
}

/** The reader accounts for every file in `output` and for no other, and gives the feeds' ids to the byte. */
export function expectSameOutput(blog, output) {
  const built = readdirSync(output, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => `/${relative(output, join(entry.parentPath, entry.name))}`);
  const published = blog.documents.filter(({ isDraft }) => !isDraft);
  const read = [
    ...published,
    ...published.flatMap(({ files = [] }) => files),
    ...blog.files,
    ...blog.feeds,
    ...blog.lists,
  ];
  const addresses = (paths) => [...new Set(paths.map((path) => path.replace(/(?:index)?\.html$/, "")))].sort();
  expect(addresses(["/", ...read.map(({ path }) => path)])).toEqual(addresses(["/", ...built]));

  expect(blog.feeds).not.toEqual([]);
  for (const feed of blog.feeds) {
    const ids = [...readFileSync(join(output, feed.path), "utf8").matchAll(/<(?:id|guid)\b[^>]*>([^<]*)/g)];
    const expected = [feed.id, ...published.map(({ feedId }) => feedId)].filter(Boolean);
    expect(expected.sort()).toEqual(ids.map(([, id]) => id).sort());
  }
}
