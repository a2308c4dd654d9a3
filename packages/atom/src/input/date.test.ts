import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { one, problemsOf, readEntry, withEntry } from "../../test/examples.js";

test.each([
  [new Date("2026-03-01T09:00:00+01:00"), "2026-03-01T08:00:00Z"],
  [new Date(1), "1970-01-01T00:00:00.001Z"],
  [runInNewContext("new Date(0)"), "1970-01-01T00:00:00Z"],
  ["2024-02-29T23:59:59+00:00", "2024-02-29T23:59:59+00:00"],
  ["2000-02-29t00:00:00.5z", "2000-02-29T00:00:00.5Z"],
  ["2026-03-01T09:00:59.99999999999999999999-14:00", "2026-03-01T09:00:59.999999999-14:00"],
  ["Sun, 01 Mar 2026 09:00:00 GMT", "2026-03-01T09:00:00Z"],
  ["1 mar 2026 09:00 +0530", "2026-03-01T09:00:00+05:30"],
  ["Sun, 01 Mar 2026 23:00:00 PST", "2026-03-01T23:00:00-08:00"],
])("%j is written as %s", (updated, expected) => {
  expect(one(readEntry({ updated }), "updated").children).toEqual([expected]);
});

test.each([
  "2025-02-29",
  "2025-02-29T00:00:00Z",
  "1900-02-29T00:00:00Z",
  "2026-04-31T00:00:00Z",
  "2026-13-01T00:00:00Z",
  "0000-01-01T00:00:00Z",
  "2026-03-01T24:00:00Z",
  "2016-12-31T23:59:60Z",
  "2026-03-01T09:00:00",
  "2026-03-01T09:00:00+14:01",
  "2026-03-01T09:00:00+01:60",
  "2026-03-01T09:00:00Z\n",
  "29 Feb 2025 09:00:00 GMT",
  "01 Foo 2026 09:00:00 GMT",
  "01 Mar 2026 09:00:00 CET",
  "Mon, 01 Mar 2026 09:00:00 GMT",
  new Date(Number.NaN),
  new Date("+010000-01-01T00:00:00Z"),
  1772355600000,
])("%j is refused", (updated) => {
  expect(problemsOf(withEntry({ updated }))).toEqual(["error entries[0].updated 4287§3.3"]);
});
