import { Markdown } from "@mismiy/render";
import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { RoundTrip } from "./round-trip.ts";
import { MarkdownWriter } from "./to-markdown.ts";
import { parseHtml } from "./tree.ts";

const WORDS = [
  ..."a word é 日本 1 * ** _ a_b ` ``` ~ ~~ # - + = | : ! ^ [ ] ( ) \\ . $5 %% 1. 2) --- {#x} [x] [^1] [a]: 😀".split(
    " ",
  ),
  ...["&lt;", "&gt;", "&amp;", "&amp;amp;", "&lt;b&gt;", "&nbsp;", "\u3000", " ", " ", " ", " ", "\n", "    ", "plain"],
];
const CODE = ["-   name: a", "\n", "\n\n", "\t", "    ", "```", "&lt;", "1.  b", "> c", " "];
const URLS = ["https://x.example/a?b=1&amp;c", "/a_(b)", "#x", "a b", "/é", "javascript:x", "", "/a&amp;copy;"];

function randomHtml(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (items) => items[below(items.length)];
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make).join("");
  const tag = (name, content, attributes = "") => `<${name}${attributes}>${content}</${name}>`;
  const words = () => some(3, () => pick(WORDS));
  const inline = (depth = 0) =>
    some(3, () =>
      depth > 1
        ? words()
        : pick([
            words,
            words,
            words,
            () => "<br>",
            () => tag(pick(["b", "em", "strong", "s", "sup", "code"]), inline(depth + 1)),
            () => tag("a", words(), ` href="${pick(URLS)}"${pick(["", ` title="t${words()}"`, ' rel="me"'])}`),
            () => `<img src="${pick(URLS)}" alt="${words()}"${pick(["", ' width="20"'])}>`,
          ])(),
    );
  const code = () => some(6, () => pick(CODE));
  const content = (depth) =>
    pick(["", inline(), inline()]) + (depth < 3 && below(2) ? some(2, () => block(depth + 1)) : "");
  const row = (cell) => tag("tr", tag(cell, inline()) + tag(cell, inline()));
  const block = (depth) =>
    pick([
      () => tag("p", inline()),
      () => tag("p", inline(), pick(["", ' class="note"'])),
      () => tag("h2", inline(), pick(["", ` id="h${below(1e6)}"`])),
      () => tag("pre", pick([tag("code", code()), code(), `${code()}<b>x</b>`])),
      () =>
        tag(
          "ul",
          some(3, () => tag("li", content(depth))),
        ),
      () =>
        tag(
          "ol",
          some(2, () => tag("li", content(depth))),
          pick(["", ' start="9"']),
        ),
      () => tag("blockquote", content(depth)),
      () => tag("section", content(depth)),
      () => tag("table", tag("thead", row("th")) + tag("tbody", row("td"))),
      () => pick(["<hr>", tag("script", code())]),
    ])();
  return some(3, () => block(0));
}

/** Each word and object that a reader meets, with the elements around it. Shares no code with the converter's check. */
function whatIsShown(html) {
  const shown = [];
  const text = (node) => node.value ?? node.childNodes.map(text).join("");
  const visit = (node, path) => {
    if (node.nodeName === "#comment") return;
    if (node.nodeName === "#text") {
      for (const character of node.value) shown.push(/[ \t\n]/.test(character) ? " " : `${path}:${character}`);
      return;
    }
    const name = { b: "strong" }[node.nodeName] ?? node.nodeName;
    if (name === "pre" || name === "script") {
      shown.push("\n", `${path}/${name}:${JSON.stringify(text(node).replace(/\n$/, ""))}`, "\n");
      return;
    }
    const attributes = node.attrs
      .filter(({ name, value }) => value && (name !== "id" || /^h\d+$/.test(value)))
      .map(({ name, value }) => `${name}=${/href|src/.test(name) ? decodeURI(value) : value}`);
    const inner = name === "p" && attributes.length === 0 ? path : `${path}/${name}[${attributes.sort()}]`;
    const edge = /^(?:strong|em|s|sup|code|a|img)$/.test(name) ? [] : ["\n"];
    shown.push(...edge, ...(/^(?:img|br|hr|li|td|a)$/.test(name) ? [inner, ...edge] : []));
    for (const child of node.childNodes) visit(child, inner);
    shown.push(...edge);
  };
  for (const node of parseFragment(html).childNodes) visit(node, "");
  return ["\n", ...shown, "\n"]
    .map((item) => (item.trim() ? `${JSON.stringify(item).replaceAll(" ", "·")}` : item))
    .join("")
    .replace(/[ \n]+/g, (spaces) => (spaces.includes("\n") ? "\n" : " "));
}

test("random HTML shows the same after it is converted and rendered", async () => {
  const writer = new MarkdownWriter();
  const renderer = new Markdown();
  const runs = Number(process.env.PROPERTY_RUNS ?? 2000);
  let withoutBlockTags = 0;
  for (let seed = 1; seed <= runs; seed++) {
    const html = randomHtml(Math.imul(seed, 2654435761));
    const markdown = await writer.convert(html, false);
    expect(whatIsShown(await renderer.render(markdown)), JSON.stringify({ html, markdown })).toBe(whatIsShown(html));
    if (!/<(?:p|ul|ol|h2|table|blockquote)>/.test(markdown)) withoutBlockTags++;
  }
  // Leaving everything as HTML would pass the comparison too.
  expect(withoutBlockTags / runs).toBeGreaterThan(0.5);
});

test.each([
  ["```yaml\n-   a\n```", true],
  ["```yaml\n- a\n```", false],
  ["```yaml\n-   a \n```", false],
  ["```\n-   a\n```", false],
])("the check sees any change to code: %j", async (markdown, isSame) => {
  const [block] = parseHtml('<pre lang="yaml">-   a</pre>').childNodes;
  expect(await new RoundTrip().isFaithful(markdown, block)).toBe(isSame);
});
