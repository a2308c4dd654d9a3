import { resolve } from "node:path";
import { validateFeed } from "@mismiy/atom";
import type { Report } from "@mismiy/core";
import { previousBuild, recordTextIn } from "../output/previous.ts";
import { needsOf } from "../plan/output.ts";
import type { Plan } from "../plan/plan.ts";
import { sourceOf } from "../plan/render.ts";
import type { Planned } from "../planner.ts";
import { foreignTagIn } from "../sources/foreign.ts";
import { checkLinks } from "./links.ts";
import { readPublished } from "./published.ts";
import { findReposts } from "./reposts.ts";

export async function checkSite(
  { plan, folders }: Planned,
  against: string | undefined,
  report: Report,
): Promise<void> {
  const articles = needsOf(plan.outputs);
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
  if (against === undefined) {
    const { feed } = await previousBuild(recordTextIn(folders.out), folders, report);
    report.add(findReposts(plan, feed, "warning"));
  } else await checkAgainst(against, plan, folders.root, report);
}

async function checkAgainst(against: string, plan: Plan, root: string, report: Report): Promise<void> {
  const seen = await readPublished(/^https?:/i.test(against) ? against : resolve(root, against), root, report);
  if (!seen) return;
  const reposts = findReposts(plan, seen, "error");
  report.add(reposts);
  const ids = new Set(plan.site.posts.map(({ id }) => id));
  if (reposts.length === 0 && seen.entries.length > 0 && !seen.entries.some(({ id }) => ids.has(id))) {
    const cause = "None of its entries is a post of this site.";
    report.warn({ file: against, line: null }, cause, "Check that it is the right feed.");
  }
}
