import { expect, test } from "vitest";
import { alertTypesIn, withAlertTitles } from "../html/alert-titles.ts";
import { plainText } from "../html/plain-text.ts";
import { Markdown } from "./markdown.ts";

const markdown = new Markdown();
const render = async (text: string) => (await markdown.render(text)).replaceAll("\n", "");

const alert = (kind: string, inner: string) =>
  `<blockquote class="markdown-alert markdown-alert-${kind}">${inner}</blockquote>`;
const title = (strong: string, name = "p") => `<${name} class="markdown-alert-title">${strong}</${name}>`;
const usual = (word: string) => `<strong data-alert="${word.toLowerCase()}">${word}</strong>`;
const NOTE = title(usual("Note"));

test.each(["Note", "Tip", "Important", "Warning", "Caution"])("GitHub's %s", async (word) => {
  expect(await render(`> [!${word.toUpperCase()}]\n> a`)).toBe(
    alert(word.toLowerCase(), `${title(usual(word))}<p>a</p>`),
  );
});

test.each([
  ["> [!note]", alert("note", NOTE)],
  ["> [!NOTE]  \n> a", alert("note", `${NOTE}<p>a</p>`)],
  ["> [!NOTE]\n>\n> - a", alert("note", `${NOTE}<ul><li>a</li></ul>`)],
  ["- > [!NOTE]\n  > a", `<ul><li>${alert("note", `${NOTE}<p>a</p>`)}</li></ul>`],
  ["> [!bug]", alert("caution", title(usual("Bug")))],
  ["> [!recipe|wide]", alert("note", title(usual("Recipe")))],
  ["> [!tip] My *own*\n> a", alert("tip", `${title("<strong>My <em>own</em></strong>")}<p>a</p>`)],
  ["> [!tip]- Q\n> a", alert("tip", `<details>${title("<strong>Q</strong>", "summary")}<p>a</p></details>`)],
  [
    "> [!tip]+\n> > a\n>\n> b",
    alert(
      "tip",
      `<details open="">${title(usual("Tip"), "summary")}<blockquote><p>a</p></blockquote><p>b</p></details>`,
    ),
  ],
  ["> [!NOTE]\n> > [!NOTE]", alert("note", NOTE + alert("note", NOTE))],
  ["> \\[!NOTE]", "<blockquote><p>[!NOTE]</p></blockquote>"],
  ["> a\n> [!NOTE]", "<blockquote><p>a[!NOTE]</p></blockquote>"],
  ["> [!NOTE]a", "<blockquote><p>[!NOTE]a</p></blockquote>"],
  ["> [!NOTE](a)", '<blockquote><p><a href="a">!NOTE</a></p></blockquote>'],
  ["[!NOTE]", "<p>[!NOTE]</p>"],
])("%j", async (text, expected) => {
  expect(await render(text)).toBe(expected);
});

test("plain text has only the titles that the writer gave", async () => {
  expect(plainText(await markdown.render("> [!NOTE]\n> a\n\n> [!TIP] Own\n> b"))).toBe("a Own b");
});

test("the usual titles can be replaced, with text", async () => {
  const html = await render("> [!NOTE]\n\n> [!NOTE] Note\n\n> [!bug]\n\n> [!NOTE]");
  expect(alertTypesIn(html)).toEqual(["note", "bug"]);
  const replaced = withAlertTitles(html, new Map([["note", "<$&>"]]));
  expect(replaced.match(/(?<=<strong[^>]*>)[^<]*/g)).toEqual(["&lt;$&amp;&gt;", "Note", "Bug", "&lt;$&amp;&gt;"]);
});
