import { type Report, readText } from "@mismiy/core";
import type { FoundFile } from "@mismiy/core/internal";
import { TemplateSet } from "./template-set.ts";

export const LAYOUTS = ["post.html", "page.html", "index.html", "tagged.html"] as const;
export type LayoutName = (typeof LAYOUTS)[number];

/** A layout and its partials, read from disk. */
export class Layout extends TemplateSet<FoundFile> {
  constructor(name: string, files: ReadonlyMap<string, FoundFile>, report: Report) {
    super(name, files, ({ absolutePath, displayPath }) => readText(absolutePath, displayPath, report) ?? "", report);
  }
}
