import { basePathOf, type Report } from "@mismiy/core";
import { mediaTypeOf } from "./media-types.ts";
import type { Plan } from "./plan/plan.ts";
import { render } from "./plan/render.ts";
import { SourceChanged } from "./sources/library.ts";
import { type Summary, summarize } from "./summary.ts";

/** A file of the site: either made in memory, or the absolute path of one that would be copied. */
export type PreviewFile = { readonly mediaType: string | null } & (
  | { readonly text: string }
  | { readonly path: string }
);

export interface Preview extends Summary {
  /** The folder of its host that the site is in, with both slashes: `/` or `/blog/`. */
  readonly basePath: string;
  /** `path` is decoded and starts at the site's root: `tagged/café.html`. May reject with a BuildError. */
  read(path: string): Promise<PreviewFile | null>;
}

export function previewOf(plan: Plan, report: Report, again: () => Promise<Preview>): Preview {
  async function read(path: string): Promise<PreviewFile | null> {
    const output = plan.find(path) ?? plan.find(path.normalize()) ?? plan.find(path.normalize("NFD"));
    if (!output) return null;
    if (output.kind === "copy") return { mediaType: mediaTypeOf(path), path: output.source };
    try {
      await plan.library.load(output.needs);
    } catch (error) {
      if (error instanceof SourceChanged) return (await again()).read(path);
      throw error;
    }
    return { mediaType: output.kind === "redirect" ? "text/html" : mediaTypeOf(path), text: render(output, plan) };
  }
  return { ...summarize(plan, report), basePath: basePathOf(plan.settings.url), read };
}
