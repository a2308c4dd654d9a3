import { Buffer } from "node:buffer";
import { checkSize } from "../limits.ts";

/** A document as it was fetched or read from disk. */
export interface Body {
  readonly bytes: Uint8Array;
  /** The URL after redirects, or the path. */
  readonly location: string;
  readonly charset?: string | undefined;
}

/** Stops as soon as the limit is passed, since neither a pipe nor a compressed response tells its size. */
export async function collect(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkSize(size);
    pieces.push(chunk);
  }
  return Buffer.concat(pieces, size);
}
