import { constants, copyFileSync, existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { basePathOf, type Problem } from "@mismiy/core";
import { type Progress, readThemeContents } from "@mismiy/site";
import { haveSameBytes } from "@mismiy/site/internal";
import { counted } from "../counted.ts";
import { createFile } from "../create-file.ts";
import { fileWarning } from "../feed-problems.ts";
import type { OldBlog } from "../old-blog.ts";
import { sourceText } from "../source-text.ts";
import { type Converted, converterFor, snippetUsesIn } from "./convert.ts";
import type { Copy } from "./files.ts";
import type { SitePlan } from "./plan-site.ts";
import { starterSnippet } from "./starter-snippets.ts";

export interface WrittenSite {
  /** From the site's folder. */
  readonly created: readonly string[];
  readonly copied: number;
  readonly warnings: readonly Problem[];
}

/** Carries out a plan. It only ever creates files. */
export async function writeSite(
  root: string,
  blog: OldBlog,
  plan: SitePlan,
  onProgress: ((progress: Progress) => void) | undefined,
): Promise<WrittenSite> {
  const created: string[] = [];
  const warnings: Problem[] = [];
  const create = (file: string, text: string): boolean => {
    const isNew = createFile(join(root, file), text);
    if (isNew) created.push(file);
    return isNew;
  };
  for (const [file, text] of plan.settingsFiles) create(file, text);

  const convert = converterFor(plan.placements);
  const total = plan.sources.length + plan.copies.length;
  const converted: Converted[] = [];
  for (const [done, { placement, metadata }] of plan.sources.entries()) {
    onProgress?.({ stage: "writing", done, total });
    const result = await convert(placement);
    create(placement.file, sourceText(metadata, result.markdown));
    converted.push({ ...result, markdown: "" });
    for (const warning of result.warnings) warnings.push(warning);
  }

  const before = created.length;
  for (const [at, copy] of plan.copies.entries()) {
    onProgress?.({ stage: "writing", done: plan.sources.length + at, total });
    if (copyIfNew(root, copy)) created.push(copy.file);
    else if (!haveSameBytes(copy.from, join(root, copy.file))) {
      warnings.push(
        fileWarning(
          copy.file,
          "It is already there and differs from the old blog's, so it was kept.",
          "Compare the two.",
        ),
      );
    }
  }
  const copied = created.length - before;

  const uses = snippetUsesIn(converted);
  const provided = uses.size > 0 ? readThemeContents({ root }).files : new Map();
  const base = basePathOf(blog.settings.url ?? null);
  const staticLinks = blog.files.map(({ path }) => base + path.slice(1));
  for (const [name, calls] of uses) {
    const file = `templates/snippets/${name}.html`;
    if (provided.has(file) || !create(file, starterSnippet(name, calls, staticLinks))) continue;
    const cause = `This is a plain stand-in for the old blog's “${name}” tag, which has ${counted(calls.uses.length, "use")}.`;
    warnings.push(fileWarning(file, cause, "Look at a page that has it, and change it as you like."));
  }
  return { created, copied, warnings };
}

function copyIfNew(root: string, { from, file }: Copy): boolean {
  const path = join(root, file);
  if (existsSync(path)) return false;
  mkdirSync(dirname(path), { recursive: true });
  copyFileSync(from, path, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
  return true;
}
