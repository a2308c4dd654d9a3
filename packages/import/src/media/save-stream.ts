import { createWriteStream } from "node:fs";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { withCommas } from "@mismiy/core/internal/messages";
import { MediaError } from "./failure.ts";

export const MOST_BYTES = 2 ** 30;

export function tooLarge(mostBytes: number): MediaError {
  return new MediaError(`it is larger than the limit of ${withCommas(Math.ceil(mostBytes / 2 ** 20))} MiB`);
}

/** Writes a stream to `path`, and stops once it has more than `mostBytes`. */
export async function saveStream(
  stream: Readable,
  path: string,
  mostBytes: number,
  onData?: () => void,
): Promise<void> {
  async function* bounded(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    let length = 0;
    for await (const chunk of chunks) {
      length += chunk.length;
      if (length > mostBytes) throw tooLarge(mostBytes);
      onData?.();
      yield chunk;
    }
  }
  await pipeline(bounded(stream), createWriteStream(path));
}
