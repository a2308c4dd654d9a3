declare function btoa(binary: string): string;

// A multiple of three, so that no piece but the last is padded; and few enough to pass as arguments.
const PIECE = 3 * 2048;

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += PIECE) {
    text += btoa(String.fromCharCode(...bytes.subarray(start, start + PIECE)));
  }
  return text;
}

/** RFC 4287 §4.1.3.3 allows white space around the encoding, and line feeds within it. */
export function isBase64(text: string): boolean {
  if (/[^A-Za-z\d+/= \t\r\n]/.test(text)) return false;
  const digits = text.trim().replaceAll("\n", "");
  return digits.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(digits);
}
