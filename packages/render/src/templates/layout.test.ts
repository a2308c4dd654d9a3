import { expect, test } from "vitest";
import { loadLayout } from "../../test/load-layout.js";

test.each([
  ["a {{> p}} b", "{{x}}", "a 1\n2 b"],
  ["a\n  {{> p}}\nb", "<i>\n\n{{x}}\n", "a\n  <i>\n\n  1\n2\nb"],
  ["{{> p}}", "({{#kids}}{{> p}}{{/kids}})", "(()())"],
  ["\uFEFF{{#x}}\r\n{{> p}}\r\n{{/x}}\r\n", Buffer.from("\uFEFFé\r\n", "utf16le"), "é\n"],
])("%j includes its partial", (text, p, expected) => {
  const { layout, problems } = loadLayout(text, { p });
  expect([layout.render({ x: "1\n2", kids: [{ kids: [] }, { kids: [] }] }, "a.html"), problems]).toEqual([
    expected,
    [],
  ]);
});

test("mistakes in a layout and its partials are all found before any data is seen", () => {
  const { problems } = loadLayout("{{> header.html}}\n{{#never}}{{> heder}}{{/never}}", {
    "header.html": "\n\n{{#a}}",
  });
  expect(problems).toMatchObject([
    { file: "header.html", line: 3, cause: "The section “a” is not closed." },
    {
      file: "post.html",
      line: 2,
      cause: "There is no partial called “heder”.",
      remedy: "Did you mean {{> header.html}}?",
    },
  ]);
});

test("a partial that includes itself is refused", () => {
  const { layout } = loadLayout("{{> p}}", { p: "a\n {{> p}}\n {{> p}}" });
  const problem = expect.objectContaining({
    file: "p",
    line: 2,
    cause: "The partial “p” includes itself, past the limit of 50 levels.",
  });
  expect(() => layout.render({}, "a.html")).toThrow(expect.objectContaining({ problem }));
});

test("the names, the files and the digest cover only what the layout reaches", () => {
  const load = (p, unused) => loadLayout("{{#has_a}}{{> p}}{{/has_a}}", { p, unused }).layout;
  const layout = load("{{b.c}}", "{{d}}");
  expect(layout.names).toEqual(new Set(["has_a", "a", "b", "c"]));
  expect(layout.files.map(({ displayPath }) => displayPath)).toEqual(["post.html", "p"]);
  expect(load("{{b.c}}", "").digest).toBe(layout.digest);
  expect(load("{{b.c}}!", "{{d}}").digest).not.toBe(layout.digest);
});
