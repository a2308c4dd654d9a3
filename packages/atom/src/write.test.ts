import { describe, expect, test } from "vitest";
import { parse } from "../../xml/test/parse.js";
import * as sample from "../scripts/sample.mjs";
import { all, entry, head, one, readEntry, summarise, withEntry } from "../test/examples.js";
import { AtomError, streamFeed, validateEntry, validateFeed, writeEntry, writeFeed } from "./index.ts";

async function joined(chunks) {
  let text = "";
  for await (const chunk of chunks) text += chunk;
  return text;
}

describe("hard text", () => {
  test.each(["\b", "\v", "\uFFFF", "\uD83D", "\uDC1F"])("%j is dropped, and emoji survive", (forbidden) => {
    const value = `a${forbidden}b 👩‍🌾`;
    const read = readEntry({ title: value, content: { type: "html", value } });
    expect([one(read, "title").children, one(read, "content").children]).toEqual([["ab 👩‍🌾"], ["ab 👩‍🌾"]]);
  });

  test.each(["Vec<T> & you", "</title></entry>", "]]>", 'a "quote"', "two\nlines"])("%j is read back", (value) => {
    const long = "<p>".repeat(400) + value;
    const link = { href: "?a=1&b=2", title: value };
    const read = readEntry({ title: value, links: [link], content: { type: "html", value: long } });
    expect(one(read, "title").children).toEqual([value]);
    expect(one(read, "link").attributes).toEqual(link);
    expect(one(read, "content").children).toEqual([long]);
  });
});

describe("writeFeed", () => {
  test("updated defaults to the newest instant, with the offset it was written in", () => {
    const dates = ["2026-03-01T12:00:00+09:00", "2026-03-01T01:00:00-05:00", "2026-03-01T05:00:00Z"];
    const xml = writeFeed({ ...head, updated: undefined, entries: dates.map((updated) => ({ ...entry, updated })) });
    expect(one(parse(xml), "updated").children).toEqual(["2026-03-01T01:00:00-05:00"]);
  });

  test("a feed may be empty", () => {
    expect(all(parse(writeFeed(head)), "entry")).toEqual([]);
  });

  test("one error lists every problem, with its path and section", () => {
    const write = () => writeFeed(withEntry({ title: undefined, links: ["a", "b"] }));
    expect(write).toThrow(AtomError);
    expect(write).toThrow(`Cannot write this as Atom:
  entries[0].title: is required (RFC 4287 §4.1.2)
  entries[0].links[1]: is an alternate with the same type and hreflang as links[0] (RFC 4287 §4.1.2)`);
  });

  test("options are checked", () => {
    expect(summarise(validateFeed(head, { indent: "\t", encodng: "ascii" }))).toEqual([
      "error options.encodng",
      "error options.indent",
    ]);
    expect(() => writeFeed(head, null)).toThrow(AtomError);
  });

  test("the samples that use everything have no errors", () => {
    expect(summarise(validateFeed(sample.feed))).toEqual(["warning complete 5005§2"]);
    expect(validateEntry(sample.entry)).toEqual([]);
  });
});

test("an entry document needs an author, which its source may give", () => {
  expect(() => writeEntry(entry)).toThrow("authors: must name an author");
  const read = parse(writeEntry({ ...entry, source: { authors: ["Ada"] } }));
  expect(one(one(one(read, "source"), "author"), "name").children).toEqual(["Ada"]);
});

describe("streamFeed", () => {
  test("it writes what writeFeed writes, from either kind of iterable", async () => {
    async function* later() {
      yield* [entry, entry];
    }
    const whole = writeFeed({ ...head, entries: [entry, entry] });
    expect(await joined(streamFeed(head, [entry, entry]))).toBe(whole);
    expect(await joined(streamFeed(head, later()))).toBe(whole);
  });

  test("extensions mean the same in a stream", async () => {
    const { entries, ...rest } = sample.feed;
    expect(parse(await joined(streamFeed(rest, entries)))).toEqual(parse(writeFeed(sample.feed)));
  });

  test("it takes entries only as they are wanted, and closes their source", async () => {
    const events = [];
    function* endless() {
      try {
        while (events.push("taken")) yield entry;
      } finally {
        events.push("closed");
      }
    }
    for await (const chunk of streamFeed(head, endless())) if (chunk.includes("<entry>")) break;
    expect(events).toEqual(["taken", "closed"]);
  });

  test("a bad head throws before any chunk", () => {
    const problems = [{ path: "entries" }, { path: "updated" }, { path: "entries" }].map((it) =>
      expect.objectContaining(it),
    );
    expect(() => streamFeed({ ...head, updated: undefined, entries: [] }, 5)).toThrow(
      expect.objectContaining({ problems }),
    );
  });

  test("a bad entry throws with its index", async () => {
    const stream = streamFeed({ ...head, authors: [] }, [{ ...entry, authors: ["Ada"] }, entry]);
    await expect(joined(stream)).rejects.toMatchObject({ problems: [{ path: "entries[1].authors" }] });
  });
});
