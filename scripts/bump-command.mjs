// Adds the command to each changeset that names a package bundled into it. Changesets does not do so itself, because the
// command has those packages only as devDependencies.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import parseChangeset from "@changesets/parse";
import { readManifests } from "./workspace.mjs";

const COMMAND = "@mismiy/cli";

const manifests = new Map(readManifests().map((manifest) => [manifest.name, manifest]));
const bundled = new Set(Object.keys(manifests.get(COMMAND).devDependencies));
// A loop over a Set also visits the members that it adds.
for (const name of bundled) {
  for (const dependency of Object.keys(manifests.get(name)?.dependencies ?? {})) bundled.add(dependency);
}

for (const file of readdirSync(".changeset").filter((name) => name.endsWith(".md") && name !== "README.md")) {
  const path = join(".changeset", file);
  const text = readFileSync(path, "utf8");
  const { releases } = parseChangeset(text);
  const bumps = releases.filter(({ name, type }) => bundled.has(name) && type !== "none");
  if (bumps.length === 0 || releases.some(({ name }) => name === COMMAND)) continue;
  // A break in a library's API is not a break in the command, so the bump is never a major one.
  const bump = bumps.every(({ type }) => type === "patch") ? "patch" : "minor";
  writeFileSync(path, text.replace("---", `---\n"${COMMAND}": ${bump}`));
}
