import { existsSync } from "node:fs";
import type { Signature } from "../store/signature.ts";
import type { Source } from "./list.ts";

/**
 * Makes a test of whether the file that had a signature is surely as it was, given every path that has `changed` since.
 * It goes by signatures and not by paths, because a link makes one file the source of two posts.
 */
export function untouchedTest(
  changed: readonly string[] | undefined,
  sources: readonly Source[],
  signatureOf: (source: Source) => Signature | null | undefined,
): (signature: Signature | null) => boolean {
  if (changed === undefined) return () => false;
  const touched = new Set<Signature | null | undefined>([null]);
  for (const path of changed) {
    const source = sources.find(({ absolutePath }) => absolutePath === path);
    if (source) touched.add(signatureOf(source));
    // It may be a folder of posts, or the target of a link. An editor's temporary file is gone by now.
    else if (existsSync(path)) return () => false;
  }
  return (signature) => !touched.has(signature);
}
