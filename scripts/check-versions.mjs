// Changesets publishes any version that the registry lacks, even the 0.0.0 of a package that was never given one.
import { readManifests } from "./workspace.mjs";

const unversioned = readManifests().filter((manifest) => !manifest.private && manifest.version === "0.0.0");
if (unversioned.length > 0) {
  console.error(
    `Nothing was published, because these are at 0.0.0: ${unversioned.map(({ name }) => name).join(", ")}.`,
  );
  console.error("Name each in a changeset, then run “npm run release:version”.");
  process.exitCode = 1;
}
