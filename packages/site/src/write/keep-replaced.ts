import { cpSync, existsSync, mkdirSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { displayPath, type Report } from "@mismiy/core";
import { withCommas } from "@mismiy/core/internal/messages";
import type { Folders } from "../options.ts";

const FOLDER_NAME = ".mismiy-replaced";

/** Keeps a copy of each file that a build is about to replace and has no record of writing, and says where. */
export function keepReplaced(paths: readonly string[], { root, out }: Folders, report: Report): void {
  const [first] = paths;
  if (first === undefined) return;
  const folder = newFolderIn(root);
  for (const path of paths)
    cpSync(join(out, path), join(folder, path), { verbatimSymlinks: true, preserveTimestamps: true });

  const isOne = paths.length === 1;
  const subject = isOne ? "this file" : `this file and ${withCommas(paths.length - 1)} more`;
  report.warn(
    { file: displayPath(root, join(out, first)), line: null },
    `Mismiy has no record of writing ${subject}, and has replaced ${isOne ? "it" : "them"} with the site's own.`,
    `What was there is kept in ${displayPath(root, isOne ? join(folder, first) : folder)}. Remove that if you do not need it.`,
  );
}

function newFolderIn(root: string): string {
  let number = 1;
  while (existsSync(join(root, FOLDER_NAME, String(number)))) number++;
  const folder = join(root, FOLDER_NAME, String(number));
  try {
    mkdirSync(folder, { recursive: true });
    return folder;
  } catch {
    // A site may be built from a folder that is read-only.
    return mkdtempSync(join(tmpdir(), "mismiy-replaced-"));
  }
}
