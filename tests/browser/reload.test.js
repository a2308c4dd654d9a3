import { expect, onTestFinished, test } from "vitest";
import { PATIENCE, serve } from "../../packages/cli/test/command.js";
import { META, post, tinySite } from "../../packages/site/test/tiny-site.js";
import { launchChromium } from "../support/chromium.js";

test("an open page follows saves, shows a mistake, and recovers", async () => {
  const site = tinySite({ "posts/a.md": post("First") }, { "posts/META.yaml": META });
  const { url } = await serve(site);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${url}a.html`);
  const shows = (text) => expect.poll(() => page.textContent("h1"), PATIENCE).toBe(text);

  await shows("First");
  site.write({ "posts/a.md": post("Second") });
  await shows("Second");
  site.write({ "posts/a.md": post("Third", "date: never") });
  await shows("The site has 1 error");
  expect(await page.textContent("h2")).toBe("posts/a.md:2");
  site.write({ "posts/a.md": post("Third") });
  await shows("Third");
  site.write({ "static/theme.css": "h1 { color: rgb(1, 2, 3) }" });
  await expect.poll(() => page.$eval("h1", (h1) => getComputedStyle(h1).color), PATIENCE).toBe("rgb(1, 2, 3)");
}, 60_000);
