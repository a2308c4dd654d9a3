import type { SitePath } from "@mismiy/core";
import type { FoundFile } from "@mismiy/core/internal";
import { defineOutputType, type Output } from "./output.ts";

export const COPY = defineOutputType<null>("copy", (_, { files: [file] }) => ({ copyOf: file?.absolutePath ?? "" }));

const noData = (): null => null;

/** Publishes a file as it is. */
export function copyOf(file: FoundFile, path: SitePath): Output<null> {
  const origin = { file: file.displayPath, line: null };
  return { type: COPY, path, origin, data: noData, files: [file] };
}
