import { eraseInPlace } from "./erase.ts";
import { isPng, pngWithoutLocation } from "./png.ts";

/**
 * The picture's bytes without its GPS position, or null if it has none. Nothing is decoded, so the pixels, the
 * orientation and all other metadata stay as they are.
 */
export function withoutLocation(bytes: Uint8Array): Uint8Array | null {
  const copy = Buffer.from(bytes);
  if (isPng(copy)) return pngWithoutLocation(copy);
  return eraseInPlace(copy) ? copy : null;
}
