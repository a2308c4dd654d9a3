import { writeFeed } from "@mismiy/atom";
import fc from "fast-check";
import { expect, test } from "vitest";
import { feed as sample } from "../../atom/scripts/sample.mjs";
import { anyFeed } from "../../atom/test/arbitraries.js";
import { allowed } from "../../xml/test/text.js";
import { DATED, refusal, rss } from "../test/sources.js";
import { FeedError, readFeed } from "./index.ts";

const seed = 4287;
const runs = Number(process.env.FUZZ_RUNS ?? 400);

/** Leaves out what reading adds or resolves: empty lists, the default type, and bases. */
function bare(feed) {
  const isAdded = (key, it) =>
    key === "base" || (it?.length === 0 && Array.isArray(it)) || (key === "type" && it === "text");
  return JSON.parse(JSON.stringify(feed), (key, it) => {
    if (isAdded(key, it)) return undefined;
    return typeof it === "string" ? allowed(it) : it;
  });
}

test("what the writer wrote is read back the same", () => {
  const options = fc.record({ indent: fc.constantFrom(0, 2), encoding: fc.constantFrom("utf-8", "ascii") });
  const property = fc.property(anyFeed.map(bare), options, (feed, options) => {
    const result = readFeed(Buffer.from(writeFeed(feed, options)));
    expect([bare(result.feed), result.warnings]).toEqual([feed, []]);
  });
  fc.assert(property, { seed, numRuns: 60 });
});

test("a feed that uses everything is written the same after reading, but for defaults", () => {
  const unbased = (xml) => xml.replace(/ xml:base="[^"]*"| type="text"| rel="alternate"/g, "");
  const xml = unbased(writeFeed(sample));
  const { feed, warnings } = readFeed(xml);
  expect([unbased(writeFeed(feed)), warnings]).toEqual([xml, []]);
});

const sources = {
  atom: writeFeed(sample, { indent: 0 }),
  rss: rss(`<language>en</language><image><url>a</url></image><item><title>A</title>${DATED}<guid>1</guid><link>a</link>
    <author>a@example.org (A)</author><category domain="d">c</category><enclosure url="a" type="a/b" length="1"/>
    <source url="s">S</source><xhtml:body><xhtml:p id="p">a</xhtml:p></xhtml:body><dc:date>2020</dc:date></item>`),
  json: JSON.stringify({
    ...{ version: "https://jsonfeed.org/version/1", title: "T", language: "en", icon: "i", authors: [{ url: "u" }] },
    items: [
      { id: "1", url: "a", image: "b", tags: ["c"], date_modified: "2020", attachments: [{ url: "d" }], _e: "f" },
    ],
  }),
  gemfeed: "# Log\n## Sub\n=> a.gmi 2020-01-01 A\n=> //b 2020-01-02\n",
};
const junk = fc.oneof(
  fc.constantFrom(...`<>&"' :/%#=\n\0\u00A0\uD800[`, "", "&#0;", "\\u0000", "<![CDATA[", "<!--", "]]>", "</entry>"),
  fc.constantFrom("<b>", "<x:y/>", ' xmlns=""', ' xmlns:thr="urn:x" thr:a=""', ' xml:lang="?"', ' xml:base="//["'),
  fc.constantFrom("xhtml", "text/xml", "image/png", "multipart/x", "license", "alternate", ' src=""', ' mode="base64"'),
  fc.string({ unit: "binary", maxLength: 3 }),
);

test.each(Object.entries(sources))(
  "damaged %s gives a valid feed or a FeedError",
  { timeout: 120_000 },
  (_, source) => {
    // Whole values are swapped as well as stray characters, or most damage would stop at the syntax.
    const tokens = source.split(/([<>"])/);
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat(tokens.length - 1)), junk, fc.boolean()), {
      minLength: 1,
      maxLength: 8,
    });
    const base = fc.constantFrom(undefined, "https://example.org/a/");
    const property = fc.property(edits, base, fc.boolean(), (edits, base, asBytes) => {
      const damaged = [...tokens];
      for (const [index, text, keeps] of edits) damaged[index] = (keeps ? damaged[index] : "") + text;
      const result = refusal(asBytes ? Buffer.from(damaged.join("")) : damaged.join(""), { base });
      if (result instanceof Error) expect(result).toBeInstanceOf(FeedError);
      else expect(writeFeed(result.feed)).toMatch(/<\/feed>\n$/);
    });
    fc.assert(property, { seed, numRuns: runs });
  },
);
