import { build } from "@mismiy/site";
import { scratch } from "../../site/test/scratch.js";
import { importBlog } from "../src/index.ts";

/** Imports an export, given as an object of path → text or as a zip file's bytes, and builds the new site. */
export async function importExport(files, options = { url: "https://example.org/" }) {
  const site = scratch();
  const input = Buffer.isBuffer(files) ? scratch({ "export.zip": files }).path("export.zip") : scratch(files).root;
  const result = await importBlog(input, { root: site.root, ...options });
  const sources = site.tree();
  await build({ root: site.root });
  const textOf = (file) => sources[file].split("\n---\n\n")[1];
  return { result, sources, textOf, built: site.tree(), causes: result.warnings.map(({ cause }) => cause) };
}
