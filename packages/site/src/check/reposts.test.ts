import { renameSync } from "node:fs";
import { expect, test } from "vitest";
import { META, post, tinySite } from "../../test/tiny-site.js";

const OLD = "posts/2024-01-01-old.md";
const OLD_ID = "id: tag:example.org,2024:notes:2024-01-01-old";
const advice = ({ warnings }) => warnings.map(({ file, remedy }) => `${file} ${remedy.split("\n")[1]}`);

test.each([
  ["renamed", "posts/2024-01-01-new.md", post("Frost", "", "Cold.")],
  ["renamed and retitled", "posts/2024-01-01-new.md", post("Ice", "", "Cold.")],
  ["renamed and rewritten", "posts/2024-01-01-new.md", post("Frost", "", "Very cold.")],
  ["given another date", "posts/2024-02-02-old.md", post("Frost", "", "Cold.")],
  ["given another id", OLD, post("Ice", "id: urn:x:1", "Very cold.")],
  ["changed in all but an alias", "posts/2024-02-02-new.md", post("Ice", "aliases: 2024-01-01-old.html", "Brr.")],
])("a post that is %s gets the line that keeps its id", async (_, file, text) => {
  const site = tinySite({ [OLD]: post("Frost", "", "Cold.") });
  await site.build();
  site.write({ [OLD]: null, [file]: text });
  expect(advice(await site.build())).toEqual([`${file} ${OLD_ID}`]);
});

test.each([
  ["pinned", "posts/2024-01-01-new.md", post("Frost", OLD_ID, "Cold.")],
  ["another post of the same day", "posts/2024-01-01-new.md", post("Thaw", "", "Wet.")],
  ["another post of the same title", "posts/2024-02-02-new.md", post("Frost", "", "Again.")],
])("there is no warning for %s", async (_, file, text) => {
  const site = tinySite({ [OLD]: post("Frost", "", "Cold.") });
  await site.build();
  site.write({ [OLD]: null, [file]: text });
  expect(advice(await site.build())).toEqual([]);
});

test("a draft may be renamed freely", async () => {
  const site = tinySite({ [OLD]: post("Frost", "draft: true") });
  await site.build({ drafts: true });
  renameSync(site.path(OLD), site.path("posts/2024-01-01-new.md"));
  expect(advice(await site.build({ drafts: true }))).toEqual([]);
});

test("a change of the feed's id gets one line, for META.yaml", async () => {
  const site = tinySite({ [OLD]: post("A"), "posts/2024-01-02-b.md": post("B") });
  await site.build();
  site.write({ "posts/META.yaml": META.replace(":notes", ":other") });
  expect(advice(await site.build())).toEqual(["posts/META.yaml id: tag:example.org,2024:notes"]);
});
