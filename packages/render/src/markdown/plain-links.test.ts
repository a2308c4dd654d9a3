import fc from "fast-check";
import createMarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { plainLinks } from "./plain-links.ts";

test("every link comes out as markdown-it alone would have it", () => {
  const [alone, quick] = [createMarkdownIt(), createMarkdownIt().use(plainLinks)];
  const text = fc.string({ unit: fc.constantFrom(..."aZ0./-_~+,=&?#%: é", "xn--"), maxLength: 10 });
  const host = fc.oneof(fc.domain(), text);
  const property = fc.property(host, text, (name, path) => {
    const url = `https://${name}/${path}`;
    expect(quick.normalizeLink(url)).toBe(alone.normalizeLink(url));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
