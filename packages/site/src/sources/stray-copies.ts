// Editors, sync tools and other generators leave files among the posts that hold a post's text. Published as they are,
// they would put its metadata, and perhaps a draft, on the web.
import { closeSync, openSync, readSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Report } from "@mismiy/core";
import type { FoundFile } from "@mismiy/core/internal";
import { mediaTypeOf } from "../media-types.ts";

const CONFLICT_COPY = new RegExp(
  [
    String.raw`\.sync-conflict-\d{8}`, // Syncthing
    String.raw`[(\[][^/()]*\b(?:conflicted|SFConflict|Case Conflict|Sync Conflict)\b[^/()]*[)\]]`, // Dropbox, Nextcloud and others
    String.raw`_conflict-\d{8}-\d{6}`, // ownCloud
    String.raw`_\w{3}-\d\d-\d+-\d{4}_\w*Conflict`, // Synology
    String.raw`_(?:BACKUP|BASE|LOCAL|REMOTE)_\d+\.(?:md|markdown)$`, // git mergetool
  ].join("|"),
  "i",
);
const BACKUP =
  /\.(?:bak|backup|old|orig|rej|save|sw[a-p]|te?mp)(?:[._-]?\d+)*$|\.(?:md|markdown)[^a-z]|^meta\.ya?ml[^a-z]/i;
const OTHER_MARKDOWN = /\.(?:mkdn?|mdown|mdx|[rq]md)$/i;
const OTHER_SOURCE = /^[^.]+$|\.(?:txt|html?|xml|adoc|org|rst|textile|njk|liquid|webc|hbs|ejs|pug)$/i;
const BINARY = /^(?:image|audio|video|font)\/|pdf$/;
const METADATA = /^\s*(?:(---|\+\+\+)\s*\n([\s\S]*?)(?:\n\1|$)|((?:[\w.-]+:.*\n?(?:[ \t-].*\n)*)+))/;

/** Whether a sync tool made the file, or a folder above it, when two versions met. If so, it gives a warning. */
export function isConflictCopy({ relativePath, displayPath }: FoundFile, report: Report): boolean {
  if (!CONFLICT_COPY.test(relativePath)) return false;
  report.warn(
    { file: displayPath, line: null },
    "This is a copy that a sync or merge tool left, so it was left out.",
    "Take what you need from it and remove it. To publish it, rename it.",
  );
  return true;
}

/** Whether a file that does not end in `.md` is a backup, a copy of a post, or there for another generator to read. */
export function isStraySource({ absolutePath, displayPath }: FoundFile, report: Report): boolean {
  const name = basename(absolutePath);
  // Eleventy keeps a folder's settings in these.
  if (/\.11tydata\.\w+$/.test(name) || name === `${basename(dirname(absolutePath))}.json`) return true;
  const type = mediaTypeOf(name);
  if (BINARY.test(type ?? "")) return false;
  if (BACKUP.test(name)) return true;
  if (!OTHER_MARKDOWN.test(name) && !startsLikePost(absolutePath, type !== null && !OTHER_SOURCE.test(name)))
    return false;
  report.warn(
    { file: displayPath, line: 1 },
    "The file looks like a post but does not end in .md, so it was left out.",
    "If it is one, rename it. To publish it as it is, move it to the static folder.",
  );
  return true;
}

/** A data file may well have a title, so it counts only if it also says that it is a draft. */
function startsLikePost(path: string, isData: boolean): boolean {
  const [, fence, fenced, unfenced] = METADATA.exec(startOf(path)) ?? [];
  const metadata = fenced ?? unfenced ?? "";
  if (isData) return /^(?:draft\s*[:=]\s*(?:true|yes)|published:\s*(?:false|no))\b/im.test(metadata);
  return /^title\s*[:=]/im.test(metadata) || (fence !== undefined && OTHER_SOURCE.test(basename(path)));
}

/** Enough of the file to hold its metadata. Without byte-order marks and zeros, any Unicode encoding reads as ASCII. */
function startOf(path: string): string {
  try {
    const [descriptor, bytes] = [openSync(path, "r"), Buffer.alloc(8192)];
    try {
      return bytes
        .toString("latin1", 0, readSync(descriptor, bytes))
        .replace(/[\0\xef\xbb\xbf\xfe\xff]/g, "")
        .replace(/\r\n?/g, "\n");
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Copying the file will say why it cannot be read.
    return "";
  }
}

/** Whether a folder with these names in it is the output of a build, which may have had drafts in it. */
export function isBuiltSite(folder: string, names: readonly string[]): boolean {
  if (names.includes(".mismiy-record.json")) return true;
  return names.includes("feed.atom") && startOf(`${folder}/feed.atom`).includes("<generator>Mismiy</generator>");
}
