import { renameSync } from "node:fs";
import { createServer } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { errorsOf, lines, META, post, tinySite } from "../../test/tiny-site.js";
import { Builder } from "../index.ts";

const OLD = "posts/2024-01-01-old.md";
const OLD_ID = "id: tag:example.org,2024:notes:2024-01-01-old";
const advice = ({ warnings }) => warnings.map(({ file, remedy }) => `${file} ${remedy.split("\n")[1]}`);

test.each([
  ["renamed", "posts/2024-01-01-new.md", post("Frost", "", "Cold.")],
  ["renamed and retitled", "posts/2024-01-01-new.md", post("Ice", "", "Cold.")],
  ["renamed and rewritten", "posts/2024-01-01-new.md", post("Frost", "", "Very cold.")],
  ["given another date", "posts/2024-02-02-old.md", post("Frost", "", "Cold.")],
  ["changed in all but its date", "posts/2024-01-01-new.md", post("Thaw", "", "Wet.")],
  ["given another id", OLD, post("Ice", "id: urn:x:1", "Very cold.")],
  ["changed in all but an alias", "posts/2024-02-02-new.md", post("Ice", "aliases: 2024-01-01-old.html", "Brr.")],
])("a post that is %s gets the line that keeps its id", async (_, file, text) => {
  const site = tinySite({ [OLD]: post("Frost", "", "Cold.") });
  await site.build();
  site.write({ [OLD]: null, [file]: text });
  expect(advice(await site.build())).toEqual([`${file} ${OLD_ID}`]);
});

test.each([
  ["pinned", "posts/2024-01-01-new.md", post("Frost", `${OLD_ID}\naliases: /2024-01-01-old.html`, "Cold.")],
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

test("an output folder with a feed and no record gives the warning too", async () => {
  const site = tinySite({ [OLD]: post("Frost") });
  await site.build();
  site.write({ "pub/.mismiy-record.json": null, [OLD]: null, "posts/2024-01-01-new.md": post("Frost") });
  expect(advice(await site.build())).toContain(`posts/2024-01-01-new.md ${OLD_ID}`);
});

describe("check against", () => {
  const check = (site, against) => new Builder(site.options()).check({ against });

  async function published(history) {
    const site = tinySite({
      [OLD]: post("Frost"),
      "posts/2024-01-02-b.md": post("B"),
      "posts/2024-01-03-c.md": post("C"),
    });
    site.write({ "posts/META.yaml": `${META}feed: {size: 1, history: ${history}}` });
    const server = createServer(({ url }, response) => response.end(site.read(`live${url}`)));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => server.close().closeAllConnections());
    const url = `http://127.0.0.1:${server.address().port}/`;
    await site.build({ url, outDir: "live" });
    return { site, places: ["live/feed.atom", `${url}feed.atom`] };
  }

  test.each(["paged", "archived"])("follows a %s feed to its oldest post, from a file or a URL", async (history) => {
    const { site, places } = await published(history);
    site.write({ "posts/2024-01-04-d.md": post("Truly new") });
    for (const place of places) expect((await check(site, place)).warnings).toEqual([]);
    renameSync(site.path(OLD), site.path("posts/2024-01-01-new.md"));
    for (const place of places) {
      const { problems } = await check(site, place).catch((error) => error);
      expect(advice({ warnings: problems })).toEqual([`posts/2024-01-01-new.md ${OLD_ID}`]);
      expect(problems[0].severity).toBe("error");
    }
  });

  test("knows a post in another generator's RSS", async () => {
    const item =
      "<title>Frost</title><guid>https://old.example/?p=1</guid><pubDate>Mon, 01 Jan 2024 00:00:00 GMT</pubDate>";
    const site = tinySite({ [OLD]: post("Frost"), "old.rss": `<rss><channel><item>${item}</item></channel></rss>` });
    const { problems } = await check(site, "old.rss").catch((error) => error);
    expect(advice({ warnings: problems })).toEqual([`${OLD} id: https://old.example/?p=1`]);
  });

  test("says when the feed is another site's, or has ids that cannot be kept", async () => {
    const site = tinySite({
      [OLD]: post("Frost"),
      "a.rss": "<rss><channel><item><title>Other</title><guid>1</guid></item></channel></rss>",
    });
    expect(lines((await check(site, "a.rss")).warnings)).toEqual([
      "a.rss Some of its ids are not IRIs, so no Atom feed can keep them.",
      "a.rss None of its entries is a post of this site.",
    ]);
  });

  test("never passes in silence on a feed that it could not read", async () => {
    const site = tinySite({ "cut.rss": "<rss><channel><item><title>A" });
    expect(await errorsOf(check(site, "gone.atom"))).toEqual(["gone.atom It does not exist."]);
    expect(lines((await check(site, "cut.rss")).warnings)).toEqual([
      expect.stringMatching(/^cut.rss:1 Some entries were not compared/),
    ]);
  });
});
