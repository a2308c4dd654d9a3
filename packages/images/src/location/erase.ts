import { eraseExifPosition } from "./exif.ts";

// The letters of an XMP property that holds a coordinate. Some drones spell it "Longtitude".
const XMP_NAME = String.raw`[\w-]{1,40}:\w{0,40}(?:gps|latitude|longt?itude)\w{0,40}`;
// Values are printable text, so that a match cannot run over the header of a JPEG's next segment.
const XMP_PROPERTY = new RegExp(
  String.raw`\s${XMP_NAME}\s*=\s*(?:"[ !#-~]*"|'[ -&(-~]*')|<(${XMP_NAME})>[\t\n\r -~]{0,1000}?</\1>`,
  "gi",
);

/**
 * Overwrites every position in the bytes, and says whether there was one. It searches them all instead of following
 * one format's structure, because a phone appends previews, depth maps and video, each with metadata of its own.
 * Lengths do not change, so no offset in the file needs correcting.
 */
export function eraseInPlace(bytes: Buffer): boolean {
  const tiffHeaders = [...offsetsOf(bytes, "II*\0"), ...offsetsOf(bytes, "MM\0*")];
  const erased = [
    ...tiffHeaders.map((at) => eraseExifPosition(bytes.subarray(at, exifEnd(bytes, at)))),
    eraseXmpPosition(bytes),
    ...offsetsOf(bytes, "\xa9xyz").map((at) => eraseVideoPosition(bytes, at)),
  ];
  return erased.includes(true);
}

/** In a JPEG, a wrong offset must not lead out of the APP1 segment and into the pixels. */
function exifEnd(bytes: Buffer, start: number): number {
  const isInSegment = start >= 10 && bytes.readUInt16BE(start - 10) === 0xffe1;
  return isInSegment ? start - 8 + bytes.readUInt16BE(start - 8) : bytes.length;
}

function eraseXmpPosition(bytes: Buffer): boolean {
  const start = bytes.indexOf("<rdf:");
  if (start === -1) return false;
  const end = bytes.lastIndexOf("</rdf:RDF>");
  const properties = [...bytes.toString("latin1", start, end > start ? end : bytes.length).matchAll(XMP_PROPERTY)];
  if (!properties.some(([text]) => /itude/i.test(text))) return false;
  for (const { 0: text, index } of properties) bytes.fill(" ", start + index, start + index + text.length);
  return true;
}

/** A motion photo ends with an MP4, whose ©xyz box holds a length, a language and an ISO 6709 position. */
function eraseVideoPosition(bytes: Buffer, at: number): boolean {
  const position = /^(?:[+-][\d.]+){2,3}/.exec(bytes.toString("latin1", at + 8, at + 64))?.[0];
  if (!position) return false;
  bytes.write("free", at, "latin1");
  bytes.fill(0, at + 8, at + 8 + position.length);
  return true;
}

function offsetsOf(bytes: Buffer, text: string): number[] {
  const offsets: number[] = [];
  for (let at = bytes.indexOf(text, 0, "latin1"); at !== -1; at = bytes.indexOf(text, at + 1, "latin1"))
    offsets.push(at);
  return offsets;
}
