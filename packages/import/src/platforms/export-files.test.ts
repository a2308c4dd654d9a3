import { expect, test } from "vitest";
import { importExport } from "../../test/import-export.js";
import { zipOf } from "../../test/zip.js";

const FILES = {
  "my blog/posts.csv":
    "post_id,post_date,is_published,type,audience,title\n1.tea,2024-01-02T03:04:05Z,true,newsletter,everyone,Thé\n",
  "my blog/posts/1.tea.html": "<p>Some <em>tea</em></p>",
};

test("a zip file gives the same site as its folder, whatever macOS has added to it", async () => {
  const [unpacked, zipped] = [
    await importExport(FILES),
    await importExport(zipOf({ "__MACOSX/posts.csv": "", ...FILES })),
  ];
  expect(zipped.textOf("posts/2024-01-02-tea.md")).toBe("Some *tea*\n");
  expect(zipped.sources).toEqual(unpacked.sources);
});

test.each([
  ["is cut short", zipOf(FILES).subarray(0, -30)],
  ["has a name that leads outside it", zipOf({ ...FILES, "../outside.html": "" })],
])("a zip file that %s is refused", async (_, bytes) => {
  await expect(importExport(bytes)).rejects.toMatchObject({
    problems: [{ cause: expect.stringMatching(/^It cannot be read: /), remedy: "Download the export again." }],
  });
});
