import type { OldBlog } from "../old-blog.ts";

/** The files of an export, whether it is a zip file, a folder or one file. */
export interface ExportFiles {
  /** With forward slashes. A single file has its own name, and an export may have any folders above its files. */
  readonly names: readonly string[];
  /** A name as messages show it. */
  displayName(name: string): string;
  /** Where the file is on the disk. An export that is a zip file has no such function. */
  absolutePath?(name: string): string;
  /** Rejects with a BuildError if the file is damaged or too large. */
  read(name: string): Promise<Buffer>;
  /** The first few kilobytes, to recognise a file by. */
  readStart(name: string): Promise<string>;
}

/** Reads the export of one hosted platform. */
export interface Platform {
  readonly name: string;
  recognise(files: ExportFiles): Promise<boolean> | boolean;
  /** `url` is the site's address with a last slash, if the user gave one or the published feed shows it. */
  read(files: ExportFiles, url: string | undefined): Promise<OldBlog>;
}
