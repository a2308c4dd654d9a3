import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { checkSize } from "../limits.ts";
import { FeedError } from "../problems.ts";
import { type Body, collect } from "./body.ts";

const CHECK_PATH = "Check the path, or give an http or https URL.";
const MISSING = ["does not exist", CHECK_PATH] as const;
const FORBIDDEN = ["may not be read", "Check the permissions of the file and its folders."] as const;
const FAILURES: Readonly<Record<string, readonly [message: string, remedy: string]>> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EISDIR: ["is a folder", "Name the feed's file inside it."],
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
};

export async function readBody(path: string): Promise<Body> {
  try {
    checkSize((await stat(path)).size);
    return { bytes: await collect(createReadStream(path)), location: path };
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === undefined) throw cause;
    const [message, remedy] = FAILURES[code] ?? [`cannot be read (${code})`, CHECK_PATH];
    throw new FeedError(message, { remedy, cause });
  }
}
