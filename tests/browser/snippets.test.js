import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { META, post, tinySite } from "../../packages/site/test/tiny-site.js";
import { launchChromium } from "../support/chromium.js";

test.each([
  ["youtube", "https://www.youtube-nocookie.com/embed/a%27%3E%3Cimg?autoplay=1"],
  ["vimeo", "https://player.vimeo.com/video/a%27%3E%3Cimg?autoplay=1&dnt=1"],
])("%s asks for nothing until the reader clicks", { timeout: 60_000 }, async (name, player) => {
  const text = `{{< ${name} "a'><img" title="<img src=https://example.org/>" >}}`;
  const site = tinySite({ "posts/2024-01-01-a.md": post("A", "", text) }, { "posts/META.yaml": META });
  await site.build();
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const requests = [];
  // Each request is answered here, so none reaches the network.
  await page.route(/^https?:/, (route) => {
    requests.push(route.request().url());
    return route.fulfill({ body: "" });
  });
  await page.goto(pathToFileURL(site.path("pub/2024-01-01-a.html")).href, { waitUntil: "networkidle" });
  expect(requests).toEqual([]);
  await page.frameLocator("iframe").locator("a").click();
  await expect.poll(() => requests).toEqual([player]);
});
