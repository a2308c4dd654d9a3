import { resolve } from "node:path";
import { validateFeed } from "@mismiy/atom";
import type { Report } from "@mismiy/core";
import type { LoadedSite } from "../outputs/loaded-site.ts";
import { traceToSource, withSources } from "../outputs/render.ts";
import { FEED, feedOf } from "../plan/feeds.ts";
import { hasType } from "../plan/output.ts";
import { findMovedPosts } from "../published/moves.ts";
import { previousBuild, recordTextIn } from "../published/previous.ts";
import { readPublishedFeed } from "../published/read-feed.ts";
import { findReposts } from "../published/reposts.ts";
import { foreignTagIn } from "./foreign-tags.ts";
import { checkLinks } from "./links.ts";
import { checkLocations } from "./locations.ts";

export async function checkSite(site: LoadedSite, against: string | undefined, report: Report): Promise<void> {
  const { plan, sources, folders } = site;
  await checkLinks(site, report);
  await checkLocations(plan, report);
  for (const article of plan.site.shown) {
    const tag = foreignTagIn(await sources.html(article));
    const cause = `“${tag}” is a tag for another generator, and shows on the page as it is.`;
    if (tag) report.warn({ file: article.file, line: null }, cause, "Replace it with Markdown or HTML.");
  }
  for (const output of plan.outputs) {
    if (!hasType(output, FEED)) continue;
    const problems = await withSources(output, site, (loaded) => validateFeed(feedOf(output.data(), loaded)));
    report.add(problems.map((problem) => traceToSource(problem, output, site)));
  }
  if (plan.settings.podcast) {
    const { checkPodcast } = await import("./podcast.ts");
    checkPodcast(site, report);
  }
  if (against === undefined) {
    const { feed } = await previousBuild(recordTextIn(folders.out), folders, report);
    report.add([...findReposts(plan, feed, "warning"), ...findMovedPosts(plan, feed)]);
  } else await checkAgainst(against, site, report);
}

async function checkAgainst(against: string, { plan, folders: { root } }: LoadedSite, report: Report): Promise<void> {
  const published = await readPublishedFeed(/^https?:/i.test(against) ? against : resolve(root, against), root, report);
  if (!published) return;
  const reposts = findReposts(plan, published, "error");
  report.add([...reposts, ...findMovedPosts(plan, published)]);
  const ids = new Set(plan.site.posts.map(({ id }) => id));
  if (reposts.length === 0 && published.entries.length > 0 && !published.entries.some(({ id }) => ids.has(id))) {
    const cause = "None of its entries is a post of this site.";
    report.warn({ file: against, line: null }, cause, "Check that it is the right feed.");
  }
}
