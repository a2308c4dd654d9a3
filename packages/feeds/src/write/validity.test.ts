import { writeFeed } from "@mismiy/atom";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorsIn } from "../../test/sources.js";
import { VALID_SOURCES } from "../../test/valid-sources.js";
import { mergeFeeds, readFeed, writeJsonFeed, writeRdf, writeRss } from "../index.ts";

const numRuns = Number(process.env.FUZZ_RUNS ?? 40);

test.each(Object.entries(VALID_SOURCES))("valid %s is valid in every format, also when merged", (_, anySource) => {
  const property = fc.property(anySource, anySource, (...sources) => {
    expect(sources.flatMap(errorsIn)).toEqual([]);
    const feeds = sources.map((source) => readFeed(source).feed);
    for (const feed of [feeds[0], mergeFeeds(feeds)]) {
      for (const write of [writeFeed, writeRss, writeRdf, writeJsonFeed]) {
        expect(errorsIn(write(feed)), write.name).toEqual([]);
      }
    }
  });
  fc.assert(property, { seed: 822, numRuns });
});
