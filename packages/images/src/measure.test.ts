import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { noise, saved, sharp } from "../test/pictures.js";
import { encoderId, measure } from "./index.ts";

const info = async (image) => measure(saved(await image.toBuffer()));

test("a size is the one after rotation", async () => {
  expect(await info(noise(30, 20).withMetadata({ orientation: 6 }).jpeg())).toEqual({
    format: "jpeg",
    width: 20,
    height: 30,
    hasAlpha: false,
    isAnimated: false,
  });
  expect(await info(noise(30, 20).ensureAlpha(0.5).avif())).toMatchObject({ format: "avif", hasAlpha: true });
});

test("animations are known, with the size of one frame", async () => {
  const frames = await Promise.all([1, 2].map((seed) => noise(30, 20, seed).png().toBuffer()));
  const animation = sharp(frames, { join: { animated: true } }).webp();
  expect(await info(animation)).toMatchObject({ height: 20, isAnimated: true });

  const control = Buffer.from("\0\0\0\bacTL\0\0\0\x02\0\0\0\0----", "latin1");
  control.writeUInt32BE(crc32(control.subarray(4, 16)), 16);
  const apng = Buffer.concat([frames[0].subarray(0, 33), control, frames[0].subarray(33)]);
  expect([(await measure(saved(apng))).isAnimated, (await measure(saved(frames[0]))).isAnimated]).toEqual([
    true,
    false,
  ]);
});

test("a picture past the limit is refused from its header alone", async () => {
  const png = await noise(8, 8).png().toBuffer();
  png.writeUInt32BE(20_000, 16);
  png.writeUInt32BE(10_001, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  await expect(measure(saved(png))).rejects.toThrow("20000 by 10001 pixels, and the limit is 200 megapixels");
});

test("a file that browsers cannot show is named for what it is, and one that they can is let through", async () => {
  await expect(measure(saved("\0\0\0\x18ftypheic", "a.jpg"))).rejects.toThrow("is a HEIC file");
  await expect(info(noise(8, 8).tiff())).rejects.toThrow("is a TIFF file");
  await expect(measure(saved("", "a.png"))).rejects.toThrow("is damaged");
  expect(await measure(saved("BM", "a.bmp"))).toBe(null);
});

test("the encoder's id has the version of the sharp that runs", () => {
  expect(encoderId()).toContain(`sharp ${sharp.versions.sharp},`);
});
