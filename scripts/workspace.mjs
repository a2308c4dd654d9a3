import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Reads the package.json of every package and theme in the repository, which must be the current folder. */
export function readManifests() {
  return ["packages", "themes"].flatMap((parent) =>
    readdirSync(parent, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => JSON.parse(readFileSync(join(parent, name, "package.json"), "utf8"))),
  );
}
