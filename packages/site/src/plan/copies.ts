import { readFile } from "node:fs/promises";
import type { SitePath } from "@mismiy/core";
import type { FoundFile } from "@mismiy/core/internal";
import { defineOutputType, type Output } from "./output.ts";

const MAY_HAVE_LOCATION = /\.(?:jpe?g|jfif|jpe|png|apng|webp|avif|hei[cf]|tiff?|dng|gif)$/i;

interface CopyData {
  readonly removesLocation: boolean;
}

export const COPY = defineOutputType<CopyData>("copy", async ({ removesLocation }, { files: [file] }) => {
  const path = file?.absolutePath ?? "";
  return (removesLocation && (await pictureWithoutLocation(path))) || { copyOf: path };
});

/** Publishes a file as it is. With `images` on, a picture loses its GPS position, whether or not a page shows it. */
export function copyOf(file: FoundFile, path: SitePath, hasImages = false): Output<CopyData> {
  const origin = { file: file.displayPath, line: null };
  return {
    type: COPY,
    path,
    origin,
    data: () => ({ removesLocation: hasImages && mayHaveLocation(path) }),
    files: [file],
  };
}

/** Publishes a file that comes with Mismiy. */
export function installedFile(absolutePath: string, path: SitePath): Output<CopyData> {
  return copyOf({ absolutePath, displayPath: absolutePath, relativePath: path }, path);
}

export function mayHaveLocation(path: string): boolean {
  return MAY_HAVE_LOCATION.test(path);
}

/** Null if the picture has no position. */
export async function pictureWithoutLocation(path: string): Promise<Uint8Array | null> {
  const { withoutLocation } = await import("@mismiy/images");
  return withoutLocation(await readFile(path));
}
