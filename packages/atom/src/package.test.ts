import { expect, test } from "vitest";
import { importedPackages, readmeExamples, run } from "../../xml/test/package-checks.js";

const folder = new URL("..", import.meta.url);

test.each(readmeExamples(folder))("README example %# prints what the README shows", ({ code, shown }) => {
  expect(run(code, folder).trimEnd()).toBe(shown.trimEnd());
});

test("it imports its two dependencies and no Node built-in", () => {
  expect(importedPackages(folder)).toEqual(["@mismiy/xml", "uuid"]);
});
