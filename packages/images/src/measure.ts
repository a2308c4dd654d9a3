import { open } from "node:fs/promises";
import type { Metadata } from "sharp";
import { loadSharp } from "./encoder.ts";
import { damagedPicture, PictureError } from "./errors.ts";

/** Enough for the largest sensors in phones. */
export const MAX_PIXELS = 200_000_000;

// Browsers show these as they are, so it is no fault that sharp cannot measure one.
const SHOWN_UNMEASURED = /\.(?:bmp|cur|ico|jxl|svgz?)$/i;
const HEAD_BYTES = 256 * 1024;

export interface PictureInfo {
  readonly format: "jpeg" | "png" | "webp" | "avif" | "gif" | "svg";
  /** As it is shown, which is after any rotation that its metadata asks for. */
  readonly width: number;
  readonly height: number;
  readonly hasAlpha: boolean;
  readonly isAnimated: boolean;
}

/** Reads only the file's header. Null for a picture that a browser can show, and whose size is not known. */
export async function measure(path: string): Promise<PictureInfo | null> {
  const sharp = await loadSharp();
  const head = await headOf(path);
  if (/^.{4}ftyp(?:he[iv][cxms])/s.test(head)) throw formatError("HEIC");
  let metadata: Metadata;
  try {
    metadata = await sharp(path, { limitInputPixels: false }).metadata();
  } catch (error) {
    if (SHOWN_UNMEASURED.test(path)) return null;
    throw damagedPicture(error);
  }

  const format = formatOf(metadata);
  const { width, height } = metadata.autoOrient;
  if (format !== "svg" && width * height > MAX_PIXELS) {
    throw new PictureError(
      `The picture is ${width} by ${height} pixels, and the limit is ${MAX_PIXELS / 1e6} megapixels.`,
      "Save it at a smaller size.",
    );
  }
  const isAnimated = (metadata.pages ?? 1) > 1 || announcesAnimation(format, head);
  return { format, width, height, hasAlpha: metadata.hasAlpha, isAnimated };
}

function formatOf({ format, compression }: Metadata): PictureInfo["format"] {
  if (format === "heif" && compression === "av1") return "avif";
  if (format === "jpeg" || format === "png" || format === "webp" || format === "gif" || format === "svg") return format;
  throw formatError(format === "heif" ? "HEIC" : format.toUpperCase());
}

function formatError(name: string): PictureError {
  const onPhone = name === "HEIC" ? " An iPhone takes JPEGs with Settings > Camera > Formats > Most Compatible." : "";
  return new PictureError(
    `The picture is a ${name} file, which most browsers cannot show.`,
    `Export it as a JPEG.${onPhone}`,
  );
}

/** sharp sees only the first frame of an animated PNG or AVIF. */
function announcesAnimation(format: PictureInfo["format"], head: string): boolean {
  if (format === "png") return head.split("IDAT", 1).join("").includes("\0\0\0\bacTL");
  return format === "avif" && head.startsWith("ftypavis", 4);
}

async function headOf(path: string): Promise<string> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES));
    return buffer.toString("latin1", 0, bytesRead);
  } finally {
    await file.close();
  }
}
