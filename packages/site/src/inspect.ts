import { type Problem, Report } from "@mismiy/core";
import { collectErrors, inOrder } from "./errors.ts";
import { SiteLoader } from "./loader.ts";
import type { BuildOptions } from "./options.ts";
import type { LoadedSite } from "./outputs/loaded-site.ts";

export interface PlannedSite extends LoadedSite {
  /** What a build would report. */
  readonly problems: readonly Problem[];
}

/** Reads and plans a site, whatever mistakes it has. It uses no cache, writes nothing, and leaves code without colours. */
export async function readPlannedSite(options: Pick<BuildOptions, "root" | "drafts">): Promise<PlannedSite> {
  const report = new Report();
  const site = await new SiteLoader({ ...options, cache: false }, { highlightsCode: false }).load(report, "to read");
  return { ...site, problems: inOrder(report.problems) };
}

/** What `mismiy check` finds beyond the site's own `problems`, if the files at `awaitedUrls` are yet to be added. */
export async function checkPlannedSite(site: PlannedSite, awaitedUrls: readonly string[]): Promise<Problem[]> {
  const report = new Report();
  const { checkSite } = await import("./check/check.ts");
  await collectErrors(report, () => checkSite(site, { now: Date.now(), awaitedUrls }, report));
  return inOrder(report.problems);
}
