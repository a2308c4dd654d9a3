import { validateFeed } from "@mismiy/atom";
import type { Report } from "@mismiy/core";
import { previousBuild, recordTextIn } from "../output/previous.ts";
import { sourceOf } from "../plan/render.ts";
import type { Planned } from "../planner.ts";
import { foreignTagIn } from "../sources/foreign.ts";
import { checkLinks } from "./links.ts";
import { findReposts } from "./reposts.ts";

export async function checkSite(
  { plan, folders }: Planned,
  _against: string | undefined,
  report: Report,
): Promise<void> {
  const articles = plan.outputs.flatMap((output) => (output.kind === "copy" ? [] : output.needs));
  await plan.library.load(articles);
  checkLinks(plan, report);
  for (const article of new Set(articles)) {
    const tag = foreignTagIn(plan.library.body(article));
    const cause = `“${tag}” is a tag for another generator, and shows on the page as it is.`;
    if (tag) report.warn({ file: article.file, line: null }, cause, "Replace it with Markdown or HTML.");
  }
  for (const output of plan.outputs) {
    if (output.kind === "feed") report.add(validateFeed(output.feed()).map((it) => sourceOf(it, output, plan)));
  }
  report.add(findReposts(plan, (await previousBuild(recordTextIn(folders.out), folders, report)).feed, "warning"));
}
