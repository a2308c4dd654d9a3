import { closeSync, openSync, readSync } from "node:fs";
import { mediaTypeOf } from "@mismiy/site/internal";
import { MediaError } from "./failure.ts";

// Only these are ever written, so no file can be taken for a page, a post, settings or a script that a server runs.
// Where several suffixes have one media type, the usual one is first.
const SUFFIXES = [
  "jpg jpeg jpe jfif png apng gif webp avif heic heif jxl svg bmp tif tiff ico psd eps",
  "mp3 m4a m4b aac ogg oga opus wav flac aif aiff wma mid midi vtt srt",
  "mp4 m4v mov webm ogv mkv avi wmv mpg mpeg 3gp 3g2 flv swf",
  "pdf epub mobi txt csv tsv rtf doc docx xls xlsx xlsm ppt pptx pps ppsx odt ods odp key numbers pages",
  "ics gpx kml kmz stl ipynb zip gz tgz bz2 xz tar 7z rar dmg woff woff2 ttf otf",
].flatMap((line) => line.split(" "));

const SIGNATURES: readonly (readonly [start: RegExp, type: string])[] = [
  [/^\xff\xd8\xff/, "image/jpeg"],
  [/^\x89PNG/, "image/png"],
  [/^GIF8[79]a/, "image/gif"],
  [/^RIFF.{4}WEBP/s, "image/webp"],
  [/^.{4}ftypavif/s, "image/avif"],
  [/^%PDF-/, "application/pdf"],
];
const HTML = /^(?:\xef\xbb\xbf)?\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|head|body|script)\b/i;

/** The suffix of a path, in lower case, if it is that of a picture, a recording or a document. */
export function fileSuffixOf(path: string): string | null {
  const suffix = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
  return SUFFIXES.includes(suffix) ? suffix : null;
}

/** The suffix that fits the file at `path`, by its bytes, its `statedType` and its old name. A web page is refused. */
export function fittingSuffix(path: string, statedType: string, oldName: string): string {
  const start = startOf(path);
  if (start === "") throw new MediaError("it is empty");
  const type = SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? statedType;
  if (/html/.test(type) || HTML.test(start)) throw new MediaError("a web page came in place of the file");
  const old = fileSuffixOf(oldName);
  // Servers give a general type, such as text/plain, to whatever they do not know.
  const isSpecific = /^(?:image|audio|video)\/|pdf$/.test(type);
  const fits = (suffix: string): boolean => mediaTypeOf(`.${suffix}`) === type.replace("/x-m4a", "/mp4");
  if (old !== null && (!isSpecific || fits(old))) return old;
  const suffix = SUFFIXES.find(fits) ?? old;
  if (suffix === null) throw new MediaError("it is not a picture, a recording or a document of a known type");
  return suffix;
}

function startOf(path: string): string {
  const [descriptor, start] = [openSync(path, "r"), Buffer.alloc(512)];
  try {
    return start.toString("latin1", 0, readSync(descriptor, start));
  } finally {
    closeSync(descriptor);
  }
}
