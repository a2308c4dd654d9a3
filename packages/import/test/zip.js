import { crc32, deflateRawSync } from "node:zlib";

/** The bytes of a zip file that holds `files`, an object of path → text (PKWARE's APPNOTE §4.3). */
export function zipOf(files) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [path, text] of Object.entries(files)) {
    const [name, bytes, packed] = [Buffer.from(path), Buffer.from(text), deflateRawSync(text)];
    // The version that is needed, the flag for UTF-8 names, the method, and no time or date.
    const common = [
      shorts(20, 0x800, 8, 0, 0),
      longs(crc32(bytes), packed.length, bytes.length),
      shorts(name.length, 0),
    ];
    const entry = Buffer.concat([longs(0x04034b50), ...common, name, packed]);
    entries.push(entry);
    directory.push(Buffer.concat([longs(0x02014b50), shorts(20), ...common, shorts(0, 0, 0), longs(0, offset), name]));
    offset += entry.length;
  }
  const listed = Buffer.concat(directory);
  const end = [
    longs(0x06054b50),
    shorts(0, 0, entries.length, entries.length),
    longs(listed.length, offset),
    shorts(0),
  ];
  return Buffer.concat([...entries, listed, ...end]);
}

const shorts = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);
