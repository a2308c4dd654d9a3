import { writeFeed } from "@mismiy/atom";
import { describe, expect, test } from "vitest";
import {
  filterEntries,
  limitEntries,
  mergeFeeds,
  readFeed,
  removeDuplicates,
  removeEntries,
  sortEntries,
} from "../index.ts";

const entry = (name, day, rest) => ({
  id: `urn:x:${name}`,
  title: name,
  updated: `2024-01-0${day}T00:00:00Z`,
  content: "",
  ...rest,
});
const feed = (name, entries, rest) =>
  readFeed(writeFeed({ id: `urn:feed:${name}`, title: name, authors: [`${name}'s author`], entries, ...rest })).feed;
const titles = ({ entries }) => entries.map(({ title }) => title.value);

describe("mergeFeeds", () => {
  const a = feed("A", [entry("shared", 1), entry("tie", 2), entry("a", 3)], {
    rights: "A's rights",
    lang: "fr",
    links: [
      { rel: "self", href: "https://a.example/feed" },
      { rel: "next", href: "https://a.example/2" },
    ],
  });
  const b = feed("B", [entry("shared", 4, { title: "shared, revised" }), entry("tie", 2, { title: "tie in B" })], {
    subtitle: "Sub",
  });

  test("gives the same bytes in either order, and the later version of an entry", () => {
    expect(writeFeed(mergeFeeds([a, b]))).toBe(writeFeed(mergeFeeds([b, a])));
    expect(titles(mergeFeeds([b, a]))).toEqual(["shared, revised", "a", "tie"]);
  });

  test("fills in the feed's metadata, but none that entries would wrongly inherit", () => {
    expect(mergeFeeds([a, b])).toMatchObject({
      id: expect.stringMatching(/^urn:uuid:/),
      title: { value: "A + B" },
      subtitle: { value: "Sub" },
      updated: "2024-01-04T00:00:00Z",
      links: [],
      rights: undefined,
      lang: undefined,
    });
    expect(mergeFeeds([a, b], { id: "urn:x:all", title: "All" })).toMatchObject({
      id: "urn:x:all",
      title: { value: "All" },
    });
  });

  test("keeps each entry's origin, author, rights and language, through a second merge too", () => {
    expect(mergeFeeds([mergeFeeds([a, b]), feed("C", [entry("c", 1)])]).entries[1]).toMatchObject({
      authors: [{ name: "A's author" }],
      rights: { value: "A's rights" },
      lang: "fr",
      source: { id: "urn:feed:A", title: { value: "A" }, links: [{ rel: "self" }] },
    });
  });

  test("keeps apart items of two feeds that have the same bare guid", () => {
    const rss = (host) =>
      readFeed(
        `<rss><channel><link>https://${host}/</link><item><guid>1</guid><title>${host}</title></item></channel></rss>`,
      ).feed;
    expect(titles(mergeFeeds([rss("a.example"), rss("b.example")])).sort()).toEqual(["a.example", "b.example"]);
  });

  test("honours a deletion, unless the entry is newer", () => {
    const deletedEntries = ["tie", "a"].map((name) => ({ ref: `urn:x:${name}`, when: "2024-01-02T12:00:00Z" }));
    expect(titles(mergeFeeds([a, feed("D", [entry("d", 1)], { deletedEntries })]))).toEqual(["a", "d", "shared"]);
  });
});

describe("editing", () => {
  const notes = feed(
    "Notes",
    [
      entry("Frost", 1, { categories: ["weather"], content: { type: "html", value: "<p>Ice &amp; <b>snow</b></p>" } }),
      entry("Beans", 3, { authors: ["Bo"], published: "2023-01-01T00:00:00Z" }),
      entry("Thaw", 2, { categories: ["weather"] }),
    ],
    { complete: true },
  );
  const before = structuredClone(notes);

  test.each([
    [{ title: /^[FT]/g }, ["Frost", "Thaw"]],
    [{ category: "weather", title: /thaw/i }, ["Thaw"]],
    [{ category: "weath" }, []],
    [{ content: /^Ice & snow$/ }, ["Frost"]],
    [{ text: /Bo/ }, ["Beans"]],
    [({ id }) => id.endsWith("Thaw"), ["Thaw"]],
  ])("%o is kept by filterEntries, and dropped by removeEntries", (match, wanted) => {
    expect(titles(filterEntries(notes, match))).toEqual(wanted);
    expect(titles(removeEntries(notes, match))).toEqual(titles(notes).filter((title) => !wanted.includes(title)));
  });

  test("sorts, limits and removes duplicates, and leaves its input alone", () => {
    expect(titles(sortEntries(notes))).toEqual(["Thaw", "Frost", "Beans"]);
    expect(limitEntries(notes, 1)).toMatchObject({ complete: undefined, entries: [notes.entries[0]] });
    expect(titles(removeDuplicates({ ...notes, entries: [...notes.entries, ...notes.entries] }))).toEqual(
      titles(notes),
    );
    expect(notes).toEqual(before);
  });
});
