// Builds each site with Hugo, and compares what it wrote with what the reader expects.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hugo } from "../../packages/import/dist/generators/hugo/index.js";
import { paths, writeSite } from "../../packages/import/test/read-site.js";
import { sites } from "./sites/hugo.js";

test.each(Object.entries(sites))("Hugo: %s", (_, files) => {
  const folder = writeSite(files);
  const blog = hugo.read(folder, undefined);
  execFileSync("hugo", ["--quiet"], { cwd: folder });
  const output = join(folder, "public");
  const documents = blog.documents.filter(({ isDraft }) => !isDraft);

  // The home page stays, and Hugo's first numbered pages only redirect.
  const pages = readdirSync(output, { recursive: true })
    .filter((name) => name.endsWith(".html") && !existsSync(join(output, name, "index.html")))
    .map((name) => `/${name.replace(/index\.html$/, "")}`)
    .filter((path) => path !== "/" && !/\/page\/1\b/.test(path));
  const expected = [...paths(documents), ...documents.flatMap(({ aliases }) => aliases), ...paths(blog.lists)];
  expect(new Set(expected)).toEqual(new Set(pages));

  const ids = blog.feeds.flatMap(({ path }) => [
    ...readFileSync(join(output, path), "utf8").matchAll(/<(?:item|entry)>[\s\S]*?<(?:guid|id)>(.*?)</g),
  ]);
  expect(new Set(documents.map(({ feedId }) => feedId))).toEqual(new Set(ids.map(([, id]) => id)));

  const copied = paths([...blog.files, ...documents.flatMap((document) => document.files)]);
  expect(copied.filter((path) => !existsSync(join(output, path)))).toEqual([]);
});
