import { expect, test } from "vitest";
import { counted, withCommas } from "./counted.ts";

test("Commas stand between thousands, as English has them", () => {
  for (const count of [0, 7, 999, 1000, 12_345, 100_000, 1_234_567]) {
    expect(withCommas(count)).toBe(count.toLocaleString("en"));
  }
});

test("Only a count of one takes the singular", () => {
  expect([0, 1, 1200].map((count) => counted(count, "post"))).toEqual(["0 posts", "1 post", "1,200 posts"]);
  expect(counted(2, "entry", "entries")).toBe("2 entries");
});
