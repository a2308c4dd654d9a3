import axe from "axe-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { PATIENCE, serve } from "../../packages/cli/test/command.js";
import { META, post, tinySite } from "../../packages/site/test/tiny-site.js";
import { launchChromium } from "../support/chromium.js";

const POSTS = {
  "posts/2024-01-01-café.md": post("Crabs <i>& co", "", "The tides were running. `<img src=x> &amp;` limpet"),
  "posts/2024-01-02-ja.md": post("天気予報", "", "これは東京都のコーヒーです。"),
  "posts/2024-01-03-zh.md": post("公园", "", "今天天气很好，我们去散步。都京"),
  ...Object.fromEntries(Array.from({ length: 12 }, (_, at) => [`posts/2024-02-01-${at}.md`, post(at, "", "Wrack.")])),
};

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** The site is served under /blog/. */
async function open(settings, address) {
  const site = tinySite(POSTS, { "posts/META.yaml": `${META}search: true\n${settings}` });
  const { url } = await serve(site);
  const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
  await page.goto(url + address);
  const finds = (titles) =>
    expect.poll(() => page.locator("#search-results a").allTextContents(), PATIENCE).toEqual(titles);
  return { page, finds };
}

test.each(["@mismiy/theme-default", "@mismiy/theme-cards"])(
  "with %s, a reader searches and follows a result by keyboard",
  { timeout: 60_000 },
  async (theme) => {
    const { page, finds } = await open(`theme: "${theme}"\npermalink: /:year/:slug/`, "");
    await page.getByRole("link", { name: "Search" }).click();
    await page.waitForSelector("input:focus");
    await page.keyboard.type("tide run");
    await finds(["Crabs <i>& co"]);
    expect(await page.textContent("#search-results p")).toBe("The tides were running. <img src=x> &amp; limpet");
    await page.evaluate(axe.source);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);
    }
    for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await page.waitForURL(/\/blog\/2024\/caf%C3%A9\/$/);
    await page.goBack();
    await finds(["Crabs <i>& co"]);
  },
);

test.each(["en", "ja", "zh-CN"])("a site in %s finds Chinese and Japanese", { timeout: 60_000 }, async (language) => {
  const { page, finds } = await open(`language: ${language}`, "search.html?q=京都");
  await finds(["天気予報"]);
  expect(await page.innerText("#search-results p")).toContain("これは東京都のコーヒーです。");
  expect(await page.locator("mark").allTextContents()).toEqual(["京都"]);
  for (const [query, titles] of [
    ["很好 散步", ["公园"]],
    ["予報", ["天気予報"]],
    ["散歩", []],
    ["コーヒー", ["天気予報"]],
    ["crabs", ["Crabs <i>& co"]],
  ]) {
    await page.fill("input", query);
    await finds(titles);
  }
});

test("results come ten at a time, and none is said so", { timeout: 60_000 }, async () => {
  const { page } = await open("", "search.html?q=wrack");
  const shows = (count, status) =>
    expect
      .poll(async () => [await page.locator("li").count(), await page.getByRole("status").textContent()], PATIENCE)
      .toEqual([count, status]);
  await shows(10, "Results: 12");
  await page.getByRole("button", { name: "More results" }).click();
  await shows(12, "Results: 12");
  expect(await page.isHidden("#search-more")).toBe(true);
  await page.fill("input", "zzyzx");
  await shows(0, "Nothing was found.");
});
