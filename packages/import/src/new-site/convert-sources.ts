import { ConverterPool, TEXTS_AT_A_TIME } from "../html/converter-pool.ts";
import { type Converted, converterFor } from "./convert.ts";
import type { SitePlan } from "./plan-site.ts";

type ConvertedSource = Converted & SitePlan["sources"][number];

/** Converts the texts of the plan's sources, many at a time. The results are in the sources' order. */
export async function convertSources(
  { placements, sources }: SitePlan,
  onProgress: (done: number) => void,
): Promise<ConvertedSource[]> {
  const pool = new ConverterPool(sources.length);
  const convert = converterFor(placements, pool);
  const converted = new Array<ConvertedSource>(sources.length);
  // All the loops draw on one generator, so a failure in one of them closes it for the rest.
  const queue = (function* () {
    yield* sources.entries();
  })();
  let done = 0;
  async function work(): Promise<void> {
    for (const [at, source] of queue) {
      converted[at] = { ...source, ...(await convert(source.placement)) };
      onProgress(++done);
    }
  }
  try {
    await Promise.all(Array.from({ length: TEXTS_AT_A_TIME }, work));
  } finally {
    pool.close();
  }
  return converted;
}
