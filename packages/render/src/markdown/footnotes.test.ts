import createMarkdownIt from "markdown-it";
import plugin from "markdown-it-footnote";
import { expect, test } from "vitest";
import { footnotes } from "./footnotes.ts";

const ours = createMarkdownIt().use(footnotes);

test.each([
  "a[^x] b[^y] c[^x]\n\n[^y]: one\n\n    two\n\n[^x]: - a list\n\n[^unused]: no",
  "a^[*inline*] b[^1]\n\n[^1]: see[^2]\n[^2]:\n\nEnd.",
  "[^1]: first\n[^1]: second\n\na[^1]",
  "a\n\n[^1]: unused",
])("%j comes out as it does from the plugin alone", (text) => {
  expect(ours.render(text)).toBe(createMarkdownIt().use(plugin).render(text));
});

test("a note that is defined inside another leaves both whole", () => {
  const html = ours.render("a[^1] b[^2]\n\n[^1]: one\n\n    [^2]: three\n\n    two");
  expect(html.match(/id="fn\d"|\b(?:one|two|three)\b/g)).toEqual(['id="fn1"', "one", "two", 'id="fn2"', "three"]);
});

test("the list of tokens is not copied for each note", () => {
  let copies = 0;
  const parser = createMarkdownIt().use(footnotes);
  parser.core.ruler.before("footnote_tail", "count_copies", (state) => {
    let { tokens } = state;
    const set = (value) => {
      copies++;
      tokens = value;
    };
    Object.defineProperty(state, "tokens", { get: () => tokens, set });
  });
  parser.render("a^[b] ".repeat(50));
  expect(copies).toBe(1);
});
