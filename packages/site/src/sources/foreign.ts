import { basename, dirname } from "node:path";
import { Report, readText } from "@mismiy/core";
import type { FoundFile } from "@mismiy/core/internal";
import { mediaTypeOf } from "../media-types.ts";

const BACKUP = /\.(?:bak|backup|old|orig|rej|save|sw[a-p]|te?mp)$|\.(?:md|markdown)[. _-][^.]*$/i;
const OTHER_MARKDOWN = /\.(?:mkdn?|mdown|mdx|[rq]md)$/i;
const MAY_HAVE_METADATA = /^[^.]+$|\.(?:txt|html?|xml|adoc|org|rst|textile|njk|liquid|webc|hbs|ejs|pug)$/i;

/**
 * Whether a file beside the posts is a backup, or is there for another generator to read. Copied as it is, it would
 * put its metadata, and perhaps a draft, on the web.
 */
export function isForeignSource({ absolutePath: path, displayPath: file }: FoundFile, report: Report): boolean {
  // Eleventy keeps a folder's settings in these.
  if (/\.11tydata\.\w+$/.test(path) || basename(path) === `${basename(dirname(path))}.json`) return true;
  const name = basename(path);
  if (BACKUP.test(name) && !/^(?:image|audio|video)\/|pdf$/.test(mediaTypeOf(name) ?? "")) return true;
  const text = (MAY_HAVE_METADATA.test(name) && readText(path, file, new Report())) || "";
  if (!OTHER_MARKDOWN.test(name) && !/^\s*(?:(?:---|\+\+\+)\s*\n|title:)/i.test(text)) return false;
  report.warn(
    { file, line: 1 },
    "The file looks like a post but does not end in .md, so it was left out.",
    "If it is one, rename it. To publish it as it is, move it to the static folder.",
  );
  return true;
}
