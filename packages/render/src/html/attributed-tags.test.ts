import fc from "fast-check";
import { expect, test } from "vitest";
import { scanAttributedTags } from "./attributed-tags.ts";
import { scanHtml } from "./tags.ts";

function tagsFound(scan, html) {
  const tags = [];
  scan(html, (tag) => tags.push(tag));
  return tags;
}

test("plain tags and the spans of highlighted code are passed over, and a link among them is not", () => {
  const html = '<pre><code class="language-js"><span class="hljs-keyword">let</span> <A HREF="x?a&amp;b">x</a></code>';
  expect(tagsFound(scanAttributedTags, html)).toMatchObject([
    { name: "code" },
    { name: "a", start: 69, end: 89, attributes: [{ name: "href", value: "x?a&b", start: 72, end: 88 }] },
  ]);
});

test("it finds the same tags as the tokenizer, at the same places, however broken the HTML", () => {
  const piece = fc.constantFrom(
    ...['<a href="x.html">', "<img src=y alt>", '<span class="hljs-string">', "</span>", "<p>", "<br/>", "<a ", "<B"],
    ...["<", "</", ">", "/", "=", '"', "'", " ", "\n", "\u00a0", "id", "&amp;", "é", "1"],
    ...["<!--", "-->", "--!>", "-", "<!", "<?", "<!doctype ", "<![CDATA[", "<![cdata[", "]]>", "]"],
    ...["<script", "</SCRIPT", "<style>", "</style>", "<title", "</title", "<textarea>", "</textarea>", "<iframe "],
    ...["</iframe>", "<xmp>", "<noembed>", "<noframes>", "</noframes>", "<plaintext>", "<scripts>"],
  );
  const html = fc.array(piece, { maxLength: 10, size: "max" }).map((pieces) => `${pieces.join("")}<a href=last>`);
  const hasMoreThanClass = ({ attributes }) => attributes.some(({ name }) => name !== "class");
  fc.assert(
    fc.property(html, (text) => {
      const [found, expected] = [scanAttributedTags, scanHtml].map((it) =>
        tagsFound(it, text).filter(hasMoreThanClass),
      );
      expect(found).toEqual(expected);
    }),
    { seed: 1, numRuns: 20_000 },
  );
});
