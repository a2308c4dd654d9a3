import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { lineAt, type Report } from "./problem.ts";
import { explainSystemError } from "./system-errors.ts";

const MAX_MEBIBYTES = 16;
const SAVE_AS_UTF8 = "Save the file as UTF-8.";

// Files are read into this one buffer, which nearly all fit, to save allocating one for each.
const scratch = Buffer.allocUnsafeSlow(2 ** 18);

/**
 * Reads a post, a META.yaml or a template. `file` is its name in messages. Null means a reported error.
 * `inspect` is shown the bytes, which it must not keep.
 */
export function readText(
  path: string,
  file: string,
  report: Report,
  inspect?: (bytes: Uint8Array) => void,
): string | null {
  const decode = (bytes: Buffer): string | null => {
    inspect?.(bytes);
    return decodeText(bytes, file, report);
  };
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    let length = 0;
    for (let read = 1; read > 0 && length < scratch.length; length += read) {
      read = readSync(descriptor, scratch, length, scratch.length - length, null);
    }
    if (length < scratch.length) return decode(scratch.subarray(0, length));
    if (fstatSync(descriptor).size <= MAX_MEBIBYTES * 2 ** 20) {
      return decode(Buffer.concat([scratch, readFileSync(descriptor)]));
    }
    report.error(
      { file, line: null },
      `The file is larger than the limit of ${MAX_MEBIBYTES} MiB.`,
      "Split it, or move embedded images into files of their own.",
    );
  } catch (error) {
    const { cause, remedy } = explainSystemError(error);
    report.error({ file, line: null }, `The file cannot be read: ${cause}.`, remedy);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  return null;
}

/** The one place where bytes become text. The result has no byte-order mark, and its lines end in `\n`. */
export function decodeText(data: Uint8Array, file: string, report: Report): string | null {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const wide = wideEncoding(bytes);
  const text = wide ? decodeWide(bytes, wide) : isUtf8(bytes) ? bytes.toString() : decodeLegacy(bytes, file, report);
  if (text === null || text.includes("\0")) {
    const cause =
      text === null ? `The file is damaged ${wide?.toUpperCase()}.` : "The file holds binary data, not text.";
    report.error({ file, line: text === null ? null : lineAt(text, text.indexOf("\0")) }, cause, SAVE_AS_UTF8);
    return null;
  }
  const unmarked = text.replace(/^\uFEFF+/, "");
  return unmarked.includes("\r") ? unmarked.replace(/\r\r\n|\r\n?/g, "\n") : unmarked;
}

/** Without a byte-order mark, the zero half of the first ASCII character gives the encoding away. */
function wideEncoding([a, b, c, d]: Buffer): string | null {
  if (a === undefined || b === undefined) return null;
  if (a === 0 && b === 0) return c === 0xfe || (c === 0 && d !== 0) ? "utf-32be" : null;
  if ((a === 0xff && b === 0xfe) || b === 0) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  return (a === 0xfe && b === 0xff) || a === 0 ? "utf-16be" : null;
}

function decodeWide(bytes: Buffer, encoding: string): string | null {
  try {
    if (encoding.startsWith("utf-16")) return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    let text = "";
    for (let at = 0; at < bytes.length; at += 4) {
      text += String.fromCodePoint(encoding === "utf-32le" ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
    }
    return text;
  } catch {
    return null;
  }
}

// One well-formed multi-byte UTF-8 sequence (RFC 3629 §4), or else one stray byte.
const NON_ASCII =
  /([\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2})|[\x80-\xff]/g;

/** Sequences that are good UTF-8 stay so: one pasted curly quote must not garble the rest of a file. */
function decodeLegacy(bytes: Buffer, file: string, report: Report): string {
  const raw = bytes.toString("latin1");
  const decoder = new TextDecoder("windows-1252");
  let firstStray = -1;
  const text = raw.replace(NON_ASCII, (match: string, utf8: string | undefined, offset: number) => {
    if (utf8) return Buffer.from(utf8, "latin1").toString();
    if (firstStray === -1) firstStray = offset;
    // Without `stream`, some Node versions decode this as Latin-1 and lose the quotes and dashes.
    return decoder.decode(Buffer.from(match, "latin1"), { stream: true });
  });
  report.warn(
    { file, line: lineAt(raw, firstStray) },
    "The file is not UTF-8, so it was read as Windows-1252.",
    `Check its accents and quotation marks. ${SAVE_AS_UTF8}`,
  );
  return text;
}

/** Copies a piece of a long text. V8 makes a slice point into the original, which would keep all of it in memory. */
export function detached(piece: string): string {
  return ` ${piece}`.slice(1);
}
