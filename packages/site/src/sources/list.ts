import { basename } from "node:path";
import { type FoundFile, isMetaFile, type Listing, listFiles, type SourceFolder } from "@mismiy/core";
import { isForeignSource } from "./foreign.ts";

/** A Markdown file. */
export interface Source {
  readonly path: string;
  readonly file: string;
  readonly name: string;
  /** An index into the settings' folders. */
  readonly folder: number;
}

const MARKDOWN = /\.(?:md|markdown)$/i;

export function isMarkdown(path: string): boolean {
  return MARKDOWN.test(path);
}

export function withoutMarkdownSuffix(path: string): string {
  return path.replace(MARKDOWN, "");
}

/** Sorts the files of the source folders into Markdown and the assets beside it. */
export function listSources(
  folders: readonly SourceFolder[],
  listing: Listing,
): { sources: Source[]; assets: FoundFile[] } {
  const sources: Source[] = [];
  const assets: FoundFile[] = [];
  folders.forEach(({ path }, folder) => {
    for (const found of listFiles(path, listing, "skip hidden")) {
      const { file, inner } = found;
      if (isMarkdown(inner)) sources.push({ path: found.path, file, name: withoutMarkdownSuffix(inner), folder });
      else if (!isMetaFile(basename(inner))) {
        if (!isForeignSource(found, listing.report)) assets.push(found);
      } else if (inner.includes("/")) {
        const cause = "Only the META.yaml at the top of a source folder is read, so this one has no effect.";
        listing.report.warn({ file, line: null }, cause, "Move its keys there, or name its folder as a source.");
      }
    }
  });
  return { sources, assets };
}
