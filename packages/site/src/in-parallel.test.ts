import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { inParallel } from "./in-parallel.ts";

test("an item starts when a lane is free, and takes that lane", async () => {
  const started = [];
  await inParallel(["slow", "b", "c"], 2, async (item, lane) => {
    started.push(`${item} in ${lane}`);
    if (item === "slow") await setImmediate();
  });
  expect(started).toEqual(["slow in 0", "b in 1", "c in 1"]);
});

test("after a failure, no more items are started", async () => {
  const started = [];
  const run = inParallel(["slow", "bad", "c"], 2, async (item) => {
    started.push(item);
    if (item === "bad") throw new Error("Failed");
    await setImmediate();
  });
  await expect(run).rejects.toThrow("Failed");
  await setImmediate();
  expect(started).toEqual(["slow", "bad"]);
});
