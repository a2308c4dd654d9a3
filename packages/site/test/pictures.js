import { createRequire } from "node:module";

export const sharp = createRequire(new URL("../../images/package.json", import.meta.url))("sharp");

export const POSITION = { IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 3230/100" } };

/** A picture with seeded noise in it, which compresses as a photo does. The result is a sharp pipeline. */
export function noise(width, height, seed = 1) {
  let state = seed;
  const pixels = Uint8Array.from({ length: width * height * 3 }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return 96 + (state >>> 26);
  });
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

export const photo = (width, height, seed) => noise(width, height, seed).jpeg({ quality: 98 }).toBuffer();
