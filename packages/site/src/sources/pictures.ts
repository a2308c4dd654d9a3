// What the rest of a build knows of pictures. It has no code that needs @mismiy/images, which is loaded on demand.
import type { FoundFile } from "@mismiy/core/internal";
import type { PictureInfo, Variant } from "@mismiy/images";
import type { Article } from "./article.ts";
import { filesNamed } from "./files-named.ts";

export interface KnownPicture {
  readonly displayPath: string;
  /** Null if it has a problem, or no size. */
  readonly info: PictureInfo | null;
  readonly problem: { readonly cause: string; readonly remedy: string } | null;
  /** The variants that have been made, and turned out to be no smaller than the file. */
  readonly oversized: readonly string[];
}

export interface WantedCopies {
  readonly file: FoundFile;
  readonly variants: readonly Variant[];
}

export interface PictureStore {
  /** Changes whenever the bytes of a copy could. */
  readonly encoder: string;
  /** Reads the headers of the files that are new or changed, and forgets all that are not among them. */
  measure(files: readonly FoundFile[]): Promise<KnownPicture[]>;
  /** What is known of them now, which grows as their copies are made. */
  known(files: readonly FoundFile[]): KnownPicture[];
  makeCopies(wanted: readonly WantedCopies[], onProgress: (done: number, total: number) => void): Promise<void>;
  copyOf(file: FoundFile, variant: Variant): Promise<Uint8Array>;
  storeKeys(): string[];
  save(): void;
}

export function variantName({ width, format, quality }: Variant): string {
  return `${width} ${format} ${quality}`;
}

export function pictureFilesOf(articles: readonly Article[], files: readonly FoundFile[]): FoundFile[] {
  return filesNamed(
    articles.flatMap(({ pictures = [] }) => pictures.map(([reference]) => reference)),
    files,
  );
}
