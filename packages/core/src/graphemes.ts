// No character from the space up to the combining accents joins its neighbour.
const NEVER_JOINED = /^[ -\u02ff]{2}/;

let segmenter: Intl.Segmenter | undefined;

/** The start of `text`, at most `length` code units long. It never ends inside a flag, an emoji or an accented letter. */
export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  if (NEVER_JOINED.test(text.slice(length - 1, length + 1))) return text.slice(0, length);
  segmenter ??= new Intl.Segmenter("en");
  // A boundary depends on only one character after it, which may take two code units.
  return text.slice(0, segmenter.segment(text.slice(0, length + 2)).containing(length)?.index);
}
