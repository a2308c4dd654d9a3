import { validateFeed } from "@mismiy/atom";
import type { Report } from "@mismiy/core";
import { previousBuild } from "../output/previous.ts";
import { sourceOf } from "../plan/render.ts";
import type { Planned } from "../planner.ts";
import { checkLinks } from "./links.ts";
import { findReposts } from "./reposts.ts";

export async function checkSite(
  { plan, folders }: Planned,
  _against: string | undefined,
  report: Report,
): Promise<void> {
  await plan.library.load(plan.outputs.flatMap((output) => (output.kind === "copy" ? [] : output.needs)));
  checkLinks(plan, report);
  for (const output of plan.outputs) {
    if (output.kind === "feed") report.add(validateFeed(output.feed()).map((it) => sourceOf(it, output, plan)));
  }
  report.add(findReposts(plan, (await previousBuild(folders, report)).feed, "warning"));
}
