import fc from "fast-check";
import { expect, test } from "vitest";
import { AtomError, splitArchived, splitPaged } from "./index.ts";

const href = (number) => `f${number}`;
const newestFirst = (length) => Array.from({ length }, (_, index) => length - index);
const brief = ({ number, items, links }) => [number, items, links.map((link) => `${link.rel}=${link.href}`).join(" ")];

test("pages link to their neighbours and to both ends", () => {
  expect(splitPaged(newestFirst(5), { size: 2, href }).map(brief)).toEqual([
    [1, [5, 4], "self=f1 next=f2 last=f3"],
    [2, [3, 2], "self=f2 first=f1 previous=f1 next=f3 last=f3"],
    [3, [1], "self=f3 first=f1 previous=f2"],
  ]);
});

test.each([0, 2])("%i items make a lone page", (length) => {
  expect(splitPaged(newestFirst(length), { size: 2, href }).map(brief)).toEqual([[1, newestFirst(length), "self=f1"]]);
});

test("archives are full, and numbered from the oldest", () => {
  const { current, archives } = splitArchived(newestFirst(7), { size: 2, current: "now", href });
  expect([current, ...archives].map(brief)).toEqual([
    [undefined, [7, 6], "self=now prev-archive=f3"],
    [1, [2, 1], "self=f1 current=now next-archive=f2"],
    [2, [4, 3], "self=f2 current=now prev-archive=f1 next-archive=f3"],
    [3, [6, 5], "self=f3 current=now prev-archive=f2"],
  ]);
});

test("too few items make no archive", () => {
  expect(splitArchived([1], { size: 2, current: "now", href })).toEqual({
    current: { items: [1], links: [{ rel: "self", href: "now" }] },
    archives: [],
  });
});

test("no item is lost, and a new one changes no archive's items", () => {
  const property = fc.property(fc.nat(40), fc.integer({ min: 1, max: 8 }), (length, size) => {
    const options = { size, current: "now", href };
    const { current, archives } = splitArchived(newestFirst(length), options);
    const later = splitArchived(newestFirst(length + 1), options).archives.slice(0, archives.length);
    expect(new Set([current, ...archives].flatMap(({ items }) => items)).size).toBe(length);
    expect(later.map(({ items }) => items)).toEqual(archives.map(({ items }) => items));
    expect(splitPaged(newestFirst(length), options).flatMap(({ items }) => items)).toEqual(newestFirst(length));
  });
  fc.assert(property, { seed: 5005 });
});

test.each([{ size: 0, href }, { size: 1.5, href }, { size: 2 }, undefined])("the options %j are refused", (options) => {
  expect(() => splitPaged([], options)).toThrow(AtomError);
  expect(() => splitArchived([], { ...options, current: "now" })).toThrow(AtomError);
});
