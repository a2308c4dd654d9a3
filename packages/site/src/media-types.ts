import { lookup } from "mrmime";

// mrmime lists only registered types, which leaves out these common ones.
const UNREGISTERED = new Map(
  Object.entries({
    ico: "image/x-icon",
    flac: "audio/flac",
    m4b: "audio/mp4",
    m4v: "video/mp4",
    mkv: "video/x-matroska",
  }),
);

/** The media type that a file's name implies. */
export function mediaTypeOf(path: string): string | null {
  const suffix = /\.([a-z\d]+)$/.exec(path.toLowerCase())?.[1] ?? "";
  const type = UNREGISTERED.get(suffix) ?? lookup(suffix);
  return typeof type === "string" ? type : null;
}
