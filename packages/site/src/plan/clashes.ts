import type { Place, Report } from "@mismiy/core";
import { isReserved } from "../output/record.ts";
import { haveSameBytes } from "../output/same-bytes.ts";
import type { Article } from "../sources/compiler.ts";
import { foldersAbove } from "./assets.ts";
import type { Output } from "./output.ts";

const LONGEST_NAME = 255;

/** Paths that fold to one text are one file on macOS and Windows. A site must build the same everywhere. */
export function folded(path: string): string {
  return (/\P{ASCII}/u.test(path) ? path.normalize() : path).toLowerCase();
}

/** The outputs by folded path. Of `yielding`, only those whose path is free. Two others on one path are an error. */
export function claimPaths(
  outputs: readonly Output[],
  yielding: readonly Output[],
  report: Report,
): Map<string, Output> {
  const claimed = new Map<string, Output>();
  for (const output of outputs) {
    const key = folded(output.path);
    const holder = claimed.get(key);
    if (!holder) claimed.set(key, output);
    else if (!isSameCopy(holder, output)) {
      const twin = holder.path === output.path ? "" : ` (${holder.path} is the same file on some disks)`;
      blame(
        holder,
        output,
        (other) => `It would be published as ${output.path}, and so would ${other}${twin}.`,
        report,
      );
    }
  }
  for (const output of yielding) if (!claimed.has(folded(output.path))) claimed.set(folded(output.path), output);

  for (const [key, output] of claimed) {
    const { path, origin } = output;
    if (isReserved(key) || (path.length > 60 && path.split("/").some(isTooLong))) {
      const why = isReserved(key)
        ? "Mismiy keeps that name for itself"
        : `a name may have ${LONGEST_NAME} bytes at most`;
      report.error(placeOf(origin, path), `It cannot be published as ${path}: ${why}.`, "Rename it.");
    }
    const file = key.includes("/") && foldersAbove(key).flatMap((folder) => claimed.get(folder) ?? [])[0];
    if (file)
      blame(
        file,
        output,
        (other) => `It clashes with ${other}: ${file.path} cannot be both a file and a folder.`,
        report,
      );
  }
  return claimed;
}

export function reportSharedIds(posts: readonly Article[], report: Report): void {
  const holders = new Map<string | null, Article>();
  for (const post of posts) {
    const holder = holders.get(post.id);
    if (!holder) holders.set(post.id, post);
    // Two posts with one name have already clashed by path.
    else if (holder.ownId || post.ownId) {
      const [blamed, other] = holder.ownId ? [holder, post] : [post, holder];
      report.error(
        { file: blamed.file, line: blamed.ownId?.line ?? null },
        `The id ${post.id} is also that of ${other.file}, so readers would show only one of them.`,
        "Remove the “id:” line from the post that was copied.",
      );
    }
  }
}

/** A writer may keep an image both beside a post, for the editor's preview, and in the static folder. */
function isSameCopy(a: Output, b: Output): boolean {
  return a.kind === "copy" && b.kind === "copy" && a.path === b.path && haveSameBytes(a.source, b.source);
}

function isTooLong(name: string): boolean {
  return Buffer.byteLength(name) > LONGEST_NAME;
}

/** Puts the error on whichever of the two comes from a file. */
function blame(a: Output, b: Output, cause: (other: string) => string, report: Report): void {
  const [blamed, { origin }] = typeof b.origin === "string" ? [a, b] : [b, a];
  const other = typeof origin === "string" ? origin : `${origin.file}${origin.line ? `:${origin.line}` : ""}`;
  const isIndex = origin === "the index" && blamed.path === "index.html";
  const remedy = isIndex
    ? "Write the index page as pages/index.md, or as templates/index.html."
    : "Rename or remove one of them.";
  report.error(placeOf(blamed.origin, blamed.path), cause(other), remedy);
}

function placeOf(origin: Output["origin"], path: string): Place {
  return typeof origin === "string" ? { file: path, line: null } : origin;
}
