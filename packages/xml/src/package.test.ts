import { expect, test } from "vitest";
import { importedPackages, readmeExamples, run } from "../test/package-checks.js";

const folder = new URL("..", import.meta.url);

test.each(readmeExamples(folder))("README example %# prints what the README shows", ({ code, shown }) => {
  expect(run(code, folder).trimEnd()).toBe(shown.trimEnd());
});

test("it imports nothing, not even a Node built-in", () => {
  expect(importedPackages(folder)).toEqual([]);
});
