// Converts each valid feed to every format, and checks the results. Raptor's `rapper` judges the RDF as well.
// Usage: node scripts/check-conversions.mjs FILE...
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { writeFeed } from "../packages/atom/dist/index.js";
import { readFeed, writeJsonFeed, writeRdf, writeRss } from "../packages/feeds/dist/index.js";
import { errorsIn } from "./feed-errors.mjs";

const WRITERS = { atom: writeFeed, rss: writeRss, rdf: writeRdf, json: writeJsonFeed };

function rapperErrors(input) {
  const options = ["--quiet", "--count", "--input", "rdfxml", "--feature", "noNet", "-", "https://example.org/"];
  const { error, status, stderr } = spawnSync("rapper", options, { input, encoding: "utf8" });
  if (error) throw error;
  return status === 0 ? [] : [stderr.trim() || `rapper exited with ${status}`];
}

const files = process.argv.slice(2);
const valid = files.filter((file) => errorsIn(readFileSync(file)).length === 0);
let failures = 0;
for (const file of valid) {
  const { feed } = readFeed(readFileSync(file));
  for (const [format, write] of Object.entries(WRITERS)) {
    const result = write(feed);
    const [error] = [...errorsIn(result), ...(format === "rdf" ? rapperErrors(result) : [])];
    if (error === undefined) continue;
    failures++;
    console.log(`${file}, as ${format}: ${error}`);
  }
}
console.log(`${valid.length} of ${files.length} feeds are valid. ${failures} of their conversions are not.`);
if (valid.length === 0 || failures > 0) process.exitCode = 1;
