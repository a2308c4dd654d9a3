// Streams entries to nowhere and reports the peak memory of this process. Usage: stream.mjs [ENTRIES]
import { streamFeed } from "../dist/index.js";
import { head, post, toEntry } from "./posts.mjs";

const COUNT = Number(process.argv[2] ?? 1_000_000);

function* entries() {
  for (let number = 0; number < COUNT; number++) yield toEntry(post(number));
}

const start = performance.now();
let size = 0;
for await (const chunk of streamFeed(head, entries())) size += Buffer.byteLength(chunk);
const seconds = (performance.now() - start) / 1000;
const peak = process.resourceUsage().maxRSS / 1024;
console.log(
  `${COUNT} entries streamed: ${(size / 1e6).toFixed(0)} MB in ${seconds.toFixed(1)} s, peak RSS ${peak.toFixed(0)} MiB`,
);
