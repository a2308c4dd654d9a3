// Exif is a TIFF file: a header, then directories of 12-byte entries (CIPA DC-008, §4.6).
const ENTRY_BYTES = 12;
const GPS_POINTER = 0x8825;
/** Latitude and longitude, of the camera and of its subject. */
const COORDINATES = [0x02, 0x04, 0x14, 0x16];
/** The size of one value, by the number of its type. */
const TYPE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];
const MAX_DIRECTORIES = 64;

interface Entry {
  readonly at: number;
  readonly tag: number;
  readonly value: Buffer;
}

/**
 * Removes the GPS directory if it holds a position, and says whether it did. `tiff` starts with a TIFF header, or with
 * four bytes that only look like one, so nothing is written until the whole structure has been recognised.
 */
export function eraseExifPosition(tiff: Buffer): boolean {
  const numberAt = (bytes: Buffer, at: number, size: number): number => {
    if (at + size > bytes.length) return 0;
    return tiff[0] === 0x49 ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
  };
  const entriesAt = (directory: number): Entry[] => {
    const count = directory < 8 ? 0 : numberAt(tiff, directory, 2);
    if (directory + 2 + count * ENTRY_BYTES > tiff.length) return [];
    return Array.from({ length: count }, (_, index) => {
      const at = directory + 2 + index * ENTRY_BYTES;
      const size = (TYPE_BYTES[numberAt(tiff, at + 2, 2)] ?? 0) * numberAt(tiff, at + 4, 4);
      const start = size <= 4 ? at + 8 : numberAt(tiff, at + 8, 4);
      return { at, tag: numberAt(tiff, at, 2), value: tiff.subarray(start, start + size) };
    });
  };

  let isErased = false;
  let directory = numberAt(tiff, 4, 4);
  for (let visited = 0; directory !== 0 && visited < MAX_DIRECTORIES; visited++) {
    const entries = entriesAt(directory);
    const end = directory + 2 + entries.length * ENTRY_BYTES;
    const next = entries.length > 0 ? numberAt(tiff, end, 4) : 0;
    const pointer = entries.find(({ tag, value }) => tag === GPS_POINTER && value.length === 4);
    const fields = pointer ? entriesAt(numberAt(pointer.value, 0, 4)) : [];
    // A camera that had no fix writes zeros. Each number is a fraction, and only its numerator tells.
    const isSet = ({ value }: Entry): boolean => value.some((byte, at) => at % 8 < 4 && byte !== 0);
    if (pointer && fields.some((field) => COORDINATES.includes(field.tag) && isSet(field))) {
      for (const { at, value } of fields) {
        value.fill(0);
        tiff.fill(0, at, at + ENTRY_BYTES);
      }
      // The later entries, and the offset of the next directory, move up over the pointer.
      tiff.copyWithin(pointer.at, pointer.at + ENTRY_BYTES, end + 4);
      if (tiff[0] === 0x49) tiff.writeUInt16LE(entries.length - 1, directory);
      else tiff.writeUInt16BE(entries.length - 1, directory);
      isErased = true;
    }
    directory = next;
  }
  return isErased;
}
