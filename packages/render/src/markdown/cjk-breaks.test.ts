import { expect, test } from "vitest";
import { plainText } from "../html/plain-text.ts";
import { Markdown } from "./markdown.ts";

const markdown = new Markdown();

test.each([
  ["今天天气很好，我们\n去公园散步。", "今天天气很好，我们去公园散步。"],
  ["です。\nコーヒー\n𠮷\n野家", "です。コーヒー𠮷野家"],
  ["> **我们**\n> [去](a)\n> <b>公园</b>", "我们去公园"],
  ["他说：\n“好……”\n然后", "他说：“好……”然后"],
  ["好。^[a]\n然后", "好。然后 a ↩\uFE0E"],
  ["用\nLinux\n的\n“a”\n字", "用 Linux 的 “a” 字"],
  ["오늘은\n날씨가", "오늘은 날씨가"],
  ["大韓\n民國은 나라다", "大韓 民國은 나라다"],
  ["我们  \n去", "我们 去"],
  ["```\n我们\n去\n```", "我们 去"],
])("%j reads %j", async (text, words) => {
  expect(plainText(await markdown.render(text))).toBe(words);
});

test("a picture's description is joined too", async () => {
  expect(await markdown.render("![我们\n去](a)")).toBe('<p><img src="a" alt="我们去"></p>\n');
});

test("a plugin that shows every line break still does", async () => {
  const withBreaks = new Markdown([(parser) => parser.set({ breaks: true })]);
  expect(await withBreaks.render("我们\n去")).toBe("<p>我们<br>\n去</p>\n");
});

test("a link after a joined line keeps its line", () => {
  expect(markdown.locateUrls("我们\n[去][r]\n\n[r]: a").get("a")).toEqual([1]);
});
