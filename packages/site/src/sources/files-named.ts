import { posix } from "node:path";
import { splitReference } from "@mismiy/core";
import type { FoundFile } from "@mismiy/core/internal";

/** The files that have the name of one of these references, in any case. Planning decides which of them are meant. */
export function filesNamed(references: readonly string[], files: readonly FoundFile[]): FoundFile[] {
  const nameOf = (path: string): string => posix.basename(path).normalize().toLowerCase();
  const names = new Set(references.map((reference) => nameOf(splitReference(reference).path)));
  return names.size === 0 ? [] : files.filter(({ relativePath }) => names.has(nameOf(relativePath)));
}
