import { Report } from "@mismiy/core";
import { expect, test } from "vitest";
import { post, tinySite } from "../../test/tiny-site.js";
import { SiteLoader } from "../loader.ts";
import { defineOutputType } from "../plan/output.ts";
import { writeSite } from "../write/write.ts";
import { render } from "./render.ts";

const LENGTHS = defineOutputType("lengths", async (files, sources) =>
  Uint8Array.from(files, (file) => sources.html({ file }).length),
);

async function siteWithLengths(named) {
  const folder = tinySite({ "posts/2024-01-01-a.md": post("A", "", "x".repeat(57)) });
  const site = await new SiteLoader(folder.options()).load(new Report(), "to write");
  const data = () => ["posts/2024-01-01-a.md"];
  const output = {
    type: LENGTHS,
    path: "lengths",
    origin: "a test",
    data,
    articles: named ? site.plan.site.posts : [],
  };
  return { folder, output, site: { ...site, plan: { ...site.plan, outputs: [output] } } };
}

test("an output may give bytes, and give them later", async () => {
  const { folder, site } = await siteWithLengths(true);
  await writeSite({ site, cache: null, report: new Report() });
  expect(folder.read("pub/lengths")).toBe(String.fromCharCode(65));
});

test("an output cannot reach HTML that it does not name", async () => {
  const { output, site } = await siteWithLengths(false);
  await expect(render(output, site)).rejects.toThrow("does not name it");
});

test("a type cannot be defined afresh for each plan", () => {
  expect(() => defineOutputType("lengths", () => "")).toThrow("defined twice");
});
