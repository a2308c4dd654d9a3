import type { OutputInfo, Sharp } from "sharp";
import { loadSharp } from "./encoder.ts";
import { damagedPicture, PictureError } from "./errors.ts";
import { MAX_PIXELS } from "./measure.ts";

// More effort takes nearly twice the time, to save about a twentieth of the bytes.
const EFFORT = 2;

export interface Variant {
  readonly width: number;
  readonly format: "webp" | "avif" | "jpeg" | "png";
  /** From 1 to 100. PNG has no use for it. */
  readonly quality: number;
}

interface Pixels {
  readonly data: Buffer;
  readonly info: OutputInfo;
  /** A screenshot or a diagram, whose edges and small text a photo's compression would smear. */
  readonly isDrawing: boolean;
}

/** One copy for each variant: upright, in sRGB, without metadata, and never enlarged. The file is decoded once. */
export async function resize(path: string, variants: readonly Variant[]): Promise<Uint8Array[]> {
  if (variants.length === 0) return [];
  const sharp = await loadSharp();
  const { data, info, isDrawing } = await decode(path, Math.max(...variants.map(({ width }) => width)));
  const raw = { width: info.width, height: info.height, channels: info.channels };
  const copies: Uint8Array[] = [];
  for (const variant of variants) {
    const resized = sharp(data, { raw }).resize({ width: variant.width, withoutEnlargement: true });
    try {
      copies.push(await encode(resized, variant, isDrawing).toBuffer());
    } catch (cause) {
      const message = `The picture is too tall, or otherwise unfit, to be saved as ${variant.format}.`;
      throw new PictureError(message, "Cut it into shorter pictures.", { cause });
    }
  }
  return copies;
}

async function decode(path: string, width: number): Promise<Pixels> {
  const sharp = await loadSharp();
  try {
    // Many cameras write files that decode with a harmless warning, so only errors and missing data count.
    const source = sharp(path, { limitInputPixels: MAX_PIXELS, failOn: "error", autoOrient: true });
    const { format, depth } = await source.metadata();
    // sharp would take a 16-bit picture with a profile to Display P3, and its colours would then look washed out.
    if (depth === "ushort") source.pipelineColourspace("srgb");
    const resized = source.resize({ width, withoutEnlargement: true });
    const { data, info } = await resized.raw().toBuffer({ resolveWithObject: true });
    return { data, info, isDrawing: format !== "jpeg" && isMostlyFlat(data, info.channels) };
  } catch (error) {
    throw damagedPicture(error);
  }
}

/** In a photo, few pixels are exactly like the one before. In a screenshot, most are. */
function isMostlyFlat(data: Buffer, channels: number): boolean {
  let repeated = 0;
  for (let at = channels; at < data.length; at++) if (data[at] === data[at - channels]) repeated++;
  return repeated > 0.7 * data.length;
}

function encode(image: Sharp, { format, quality }: Variant, isDrawing: boolean): Sharp {
  const sharpQuality = isDrawing ? Math.max(quality, 90) : quality;
  switch (format) {
    case "webp":
      return image.webp({ quality, effort: EFFORT, lossless: isDrawing });
    case "avif":
      // AVIF's scale differs: its 55 looks about like 80 in the other formats.
      return image.avif({
        quality: isDrawing ? sharpQuality : Math.max(1, Math.round(quality ** 2.7 / 100 ** 1.7)),
        effort: EFFORT,
      });
    case "jpeg":
      return image.jpeg({ quality: sharpQuality, chromaSubsampling: isDrawing ? "4:4:4" : "4:2:0" });
    case "png":
      return image.png();
  }
}
