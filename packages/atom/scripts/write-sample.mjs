// Prints the sample feed or entry document, to be checked against Atom's RELAX NG grammar.
import { writeEntry, writeFeed } from "../dist/index.js";
import { entry, feed } from "./sample.mjs";

const kind = process.argv[2] ?? "feed";
if (kind === "feed") process.stdout.write(writeFeed(feed));
else if (kind === "entry") process.stdout.write(writeEntry(entry));
else {
  console.error("Usage: write-sample.mjs [feed|entry]");
  process.exitCode = 2;
}
