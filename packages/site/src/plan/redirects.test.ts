import { expect, test } from "vitest";
import { post, tinySite } from "../../test/tiny-site.js";

test("an alias that hosts take for the page's own address is a copy of the page, whose links still work", async () => {
  const site = tinySite({
    "pages/about.md": post("About", "aliases: /about/", "[a](a.png) [b](#b)"),
    "pages/cv/index.md": post("CV", "aliases: /cv.html", "[a](../a.png)"),
  });
  await site.build();
  expect([site.read("pub/about/index.html"), site.read("pub/cv.html")]).toEqual([
    'About|<p><a href="../a.png">a</a> <a href="#b">b</a></p>\n',
    'CV|<p><a href="a.png">a</a></p>\n',
  ]);
});

test("an alias with a suffix that hosts would offer as a download is a folder", async () => {
  const site = tinySite({ "pages/a.md": post("A", "aliases: [/index.php, /index.php/2019/a/, /old.aspx]") });
  await site.build();
  expect(site.names().filter((name) => /php|asp/.test(name))).toEqual([
    "index.php/2019/a/index.html",
    "index.php/index.html",
    "old.aspx/index.html",
  ]);
  expect(site.read("pub/old.aspx/index.html")).toContain("url=../a.html");
});
