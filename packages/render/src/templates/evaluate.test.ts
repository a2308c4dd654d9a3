import { Report } from "@mismiy/core";
import fc from "fast-check";
import Mustache from "mustache";
import { expect, test } from "vitest";
import { escapeHtml } from "../html/escape.ts";
import { evaluate } from "./evaluate.ts";
import { parseTemplate } from "./parse.ts";
import { Markup, TEXT } from "./view.ts";

const render = (text, view, observe) =>
  evaluate(parseTemplate(text, "t", new Report()), view, { page: { path: "p.html" }, observe });

test.each([
  ["{{a}} {{{a}}} {{&a}}", { a: `&<>"'/=` }, `&amp;&lt;&gt;&quot;&#39;/= &<>"'/= &<>"'/=`],
  ["{{a}}", { a: "{{b}}", b: "x" }, "{{b}}"],
  ["{{#a}}{{^first}}, {{/first}}{{.}}{{/a}}", { a: ["x", "y"] }, "x, y"],
  ["{{#a}}{{#b}}{{first}} {{/b}}{{/a}}", { a: [{ b: ["x", "y"] }] }, "true false "],
  ["{{has_a}} {{has_b}} {{c.has_d}}", { a: ["x"], b: [], c: { d: ["x"] } }, "true false true"],
  ["{{#a}}[{{b}}{{c.d}}]{{/a}}", { a: [{ b: null, c: null }], b: "outer", c: { d: "outer" } }, "[]"],
  ["[{{constructor}}{{a.map}}{{__proto__}}{{#toString}}x{{/toString}}]", { a: [] }, "[]"],
  ["{{a.length}} {{a.1}} {{a}}", { a: ["x", { [TEXT]: "y" }] }, "2 y x, y"],
  [
    "{{{a}}} {{a}}",
    { a: new Markup({ html: (tag, page) => `<${tag}>${page.path}</b>`, text: () => "<words>" }, "b") },
    "<b>p.html</b> &lt;words&gt;",
  ],
  ["{{! {{a }}{{=<% %>=}}{{a <%a%>", { a: "x" }, "{{a x"],
  ['{"a":{"b":{{{a}}}},"c":{{ a }}}', { a: 1 }, '{"a":{"b":1},"c":1}'],
])("%s is filled in", (text, view, expected) => {
  expect(render(text, view)).toBe(expected);
});

test("an observer can tell an unknown name from an empty value", () => {
  const seen = [];
  render("{{a}}\n{{#b}}{{c}}{{/b}}", { a: null }, ({ name, line }, value) => seen.push([name, line, value]));
  expect(seen).toEqual([
    ["a", 1, null],
    ["b", 2, undefined],
  ]);
});

test("ordinary data gives what mustache's own renderer gives", () => {
  const scalar = fc.oneof(fc.constantFrom("", "x", "<&>", null), fc.boolean(), fc.nat(2));
  const item = fc.record({ a: scalar, b: scalar }, { requiredKeys: [] });
  const view = fc.record({ a: scalar, b: scalar, map: item, list: fc.array(item, { maxLength: 3 }) });
  const leaf = fc.constantFrom("t", " ", "\n", "{{a}}", "{{{b}}}", "{{& a }}", "{{map.a}}", "{{none}}", "{{! c }}");
  const { template } = fc.letrec((tie) => ({
    template: fc
      .array(fc.oneof({ maxDepth: 3 }, leaf, tie("section")), { maxLength: 5 })
      .map((parts) => parts.join("")),
    section: fc
      .tuple(fc.constantFrom("#", "^"), fc.constantFrom("a", "b", "map", "map.b", "list", "none"), tie("template"))
      .map(([symbol, name, inner]) => `{{${symbol}${name}}}${inner}{{/${name}}}`),
  }));
  fc.assert(
    fc.property(template, view, (text, data) => {
      expect(render(text, data)).toBe(
        Mustache.render(text, data, {}, { escape: (value) => escapeHtml(String(value)) }),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});
