import { Buffer, isAscii, isUtf8 } from "node:buffer";
import { quote } from "./problems.ts";
import type { Report } from "./report.ts";

const DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']/;
const MULTI_BYTE = /^(?:gb|big5|euc-|shift_jis)/;
const JSON_ENCODING = { rfc: 8259, section: "8.1" };
const XML_ENCODING = { specification: "XML 1.0", section: "Character Encoding in Entities" };
const FIRST_LINE = { offset: 0 };

/** Decodes by the byte-order mark, `charset` or the XML declaration (RFC 7303 §3.2), unless the bytes contradict it. */
export function decode(input: Uint8Array, charset: string | undefined, report: Report): string {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const wide = decodeWide(bytes);
  if (wide !== undefined) return wide;
  const hasMark = bytes.toString("hex", 0, 3) === "efbbbf";
  const declared = DECLARATION.exec(bytes.toString("latin1", hasMark ? 3 : 0, 1024))?.[1];
  const labels = hasMark ? [] : [charset, declared].filter((label) => label !== undefined);
  const encodings = labels.flatMap(
    (label) => encodingOf(label) ?? report.warn(FIRST_LINE, `the encoding ${quote(label)} is unknown`) ?? [],
  );
  const { text, encoding, damaged } = bestDecoding(bytes, encodings, hasMark);
  const [claimed = "utf-8"] = encodings;
  const rule = /^\s*\{/.test(text) ? JSON_ENCODING : XML_ENCODING;
  if (damaged) report.malformed(undefined, `some bytes are not ${encoding}; each became U+FFFD`, rule);
  if (encoding !== claimed)
    report.malformed(FIRST_LINE, `the bytes are not ${claimed}; they were read as ${encoding}`, rule);
  return text;
}

interface Decoding {
  readonly text: string;
  readonly encoding: string;
  readonly damaged?: boolean;
}

function bestDecoding(bytes: Buffer, claims: readonly string[], hasMark: boolean): Decoding {
  // Text in UTF-16 has been recognised by now, whatever it claims.
  const legacy = claims.filter((encoding) => !encoding.startsWith("utf-"));
  const first = legacy[0] === claims[0] ? legacy[0] : undefined;
  if (isUtf8(bytes)) {
    // Other encodings pass for UTF-8 only as ASCII or, for those of East Asia, over a few characters.
    const mayBeChance = first && (isAscii(bytes) || (MULTI_BYTE.test(first) && countHigh(bytes) < 12));
    return (mayBeChance && strictly(bytes, first)) || { text: bytes.toString("utf8"), encoding: "utf-8" };
  }
  for (const encoding of legacy) {
    const decoding = strictly(bytes, encoding);
    if (decoding) return decoding;
  }
  if (legacy[0]) return { text: decodeAs(bytes, legacy[0]), encoding: legacy[0], damaged: true };
  const text = bytes.toString("utf8");
  if (hasMark || isMostlySound(text)) return { text, encoding: "utf-8", damaged: true };
  return { text: decodeAs(bytes, "windows-1252"), encoding: "windows-1252" };
}

function countHigh(bytes: Buffer): number {
  return bytes.reduce((count, byte) => count + (byte >> 7), 0);
}

/** True if more of what lies outside ASCII was decoded than was lost. */
function isMostlySound(text: string): boolean {
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0x7f) balance += unit === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

function strictly(bytes: Buffer, encoding: string): Decoding | undefined {
  const text = decodeAs(bytes, encoding);
  return text.includes("\uFFFD") ? undefined : { text, encoding };
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, some versions of Node take windows-1252 for ISO 8859-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function encodingOf(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^(?:cp|windows-)932$/i, "sjis").replace(/^cp949$/i, "euc-kr")).encoding;
  } catch {
    return undefined;
  }
}

/** UTF-16 and UTF-32 show in a byte-order mark, or in the zeros around a first character in ASCII (XML 1.0 §F.1). */
function decodeWide(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  if (/^0000(?:feff|00..)/.test(start)) return decodeUtf32(bytes, false);
  if (/^(?:fffe|..00)0000/.test(start)) return decodeUtf32(bytes, true);
  if (/^(?:feff|00..00)/.test(start)) return decodeAs(bytes, "utf-16be");
  return /^(?:fffe|..00..00)/.test(start) ? decodeAs(bytes, "utf-16le") : undefined;
}

// TextDecoder does not know UTF-32.
function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const units = Buffer.alloc(bytes.length);
  let length = 0;
  for (let index = 0; index + 4 <= bytes.length; index += 4) {
    const point = littleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index);
    length += units.write(point > 0x10ffff ? "\uFFFD" : String.fromCodePoint(point), length, "utf16le");
  }
  return units.toString("utf16le", 0, length);
}
