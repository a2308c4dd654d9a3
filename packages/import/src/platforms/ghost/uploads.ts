import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Problem, percentDecode, Report } from "@mismiy/core";
import { counted } from "@mismiy/core/internal/messages";
import { fileWarning } from "../../feed-problems.ts";
import { filesUnder } from "../../generators/data-files.ts";
import type { OldFile } from "../../old-blog.ts";
import type { ExportFiles } from "../platform.ts";

const FOLDERS = ["images", "media", "files"];
const UPLOAD_PATH = /\/content\/(?:images|media|files)\/[^\s"'<>\\?#)]+/g;

/** Whether the zip file or folder has uploads anywhere in it. A theme's pictures are not uploads. */
export function holdsUploads({ names }: ExportFiles): boolean {
  return names.some((name) => {
    const folders = name.split("/").slice(0, -1);
    return !folders.includes("themes") && folders.some((folder) => FOLDERS.includes(folder));
  });
}

/**
 * The uploads on the disk beside the export's JSON file that `publicTexts` name. The others may belong to drafts or be
 * for paying members, and copying them would publish them.
 */
export function readUploads(
  files: ExportFiles,
  name: string,
  publicTexts: readonly string[],
  warnings: Problem[],
): OldFile[] {
  const path = files.absolutePath?.(name);
  if (path === undefined) return [];
  // Ghost's own backups lie in content/data.
  const parents = [
    join(dirname(path), "content"),
    ...(/\bcontent[\\/]data$/.test(dirname(path)) ? [dirname(dirname(path))] : []),
  ];
  const uploads = parents.flatMap((parent) =>
    FOLDERS.filter((folder) => existsSync(join(parent, folder))).flatMap((folder) =>
      filesUnder(join(parent, folder), [], new Report()).map((inner) => ({
        absolutePath: join(parent, folder, inner),
        path: `/content/${folder}/${inner}`,
      })),
    ),
  );
  if (uploads.length === 0) return [];
  const used = new Set(publicTexts.flatMap((text) => text.match(UPLOAD_PATH) ?? []).map(percentDecode));
  const wanted = uploads.filter((upload) => used.has(upload.path));
  if (wanted.length < uploads.length) {
    const cause = `Not published: ${counted(uploads.length - wanted.length, "upload")} that no public post uses.`;
    warnings.push(fileWarning(files.displayName(name), cause, "Keep the export, in case you need them."));
  }
  return wanted;
}
