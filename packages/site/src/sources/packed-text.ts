/** Text kept outside the JavaScript heap, where it neither slows the collector nor counts against the heap's limit. */
export interface PackedText {
  readonly bytes: ArrayBufferLike;
  readonly encoding: "latin1" | "utf16le";
}

/** These are the two forms that V8 itself holds text in, so packing and unpacking are plain copies. */
export function pack(text: string): PackedText {
  const encoding = /[^\0-\xff]/.test(text) ? "utf16le" : "latin1";
  const buffer = Buffer.allocUnsafeSlow(encoding === "latin1" ? text.length : 2 * text.length);
  buffer.write(text, encoding);
  return { bytes: buffer.buffer, encoding };
}

export function unpack({ bytes, encoding }: PackedText): string {
  return Buffer.from(bytes).toString(encoding);
}
