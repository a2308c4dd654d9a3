import { counted, withCommas } from "@mismiy/core/internal/messages";
import { type ImportResult, importBlog } from "@mismiy/import";
import type { Run } from "../command.ts";
import { stopIfInsideSite } from "../enclosing-site.ts";
import { baseOption } from "../feed/input.ts";

const MOST_PROBLEMS = 20;

export const run: Run = async (call, terminal) => {
  stopIfInsideSite("import");
  const [input = "-"] = call.operands;
  const result = await importBlog(input === "-" ? process.stdin : input, {
    base: baseOption(call),
    url: call.value("url"),
    against: call.value("against"),
    media: call.flag("media"),
    mediaDir: call.value("media-dir"),
    onProgress: terminal.progress,
  });
  const { audit } = result;
  if (result.created.includes("posts/META.yaml")) terminal.info("Created posts/META.yaml");
  terminal.problems(result.warnings);
  // A broken link does not stop a build, so here it is only something left to do.
  const problems = audit.builds
    ? audit.problems.map((it) => ({ ...it, severity: "warning" as const }))
    : audit.problems;
  terminal.problems(problems.slice(0, MOST_PROBLEMS));
  terminal.info(summaryOf(result));
  for (const line of mediaLines(result, call.flag("media"))) terminal.info(line);
  // An export or a feed states its ids. Only a generator has to work them out.
  const areIdsGuessed = result.media === undefined && call.value("against") === undefined;
  for (const line of auditLines(audit, { lacksMedia: Boolean(result.media?.outstanding), areIdsGuessed }))
    terminal.info(line);
  return result.complete && audit.builds ? 0 : 1;
};

function summaryOf({ origin, posts, pages, drafts, files, alreadyThere, leftOut }: ImportResult): string {
  const others = Object.entries(leftOut).map(([kind, count]) => counted(count, kind));
  return [
    `Imported ${counted(posts, "post")} and ${counted(pages, "page")} from ${origin}${drafts > 0 ? `, ${drafts} of them as drafts` : ""}.`,
    files > 0 && `Copied ${counted(files, "file")}.`,
    alreadyThere > 0 && `Already here: ${withCommas(alreadyThere)}.`,
    others.length > 0 && `Left out: ${others.join(", ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function mediaLines({ media }: ImportResult, hasDownloaded: boolean): string[] {
  const { saved = 0, outstanding = 0 } = media ?? {};
  const advice = hasDownloaded
    ? "Run the same import again to retry."
    : "Before you close it, run the same import again with --media, or with --media-dir and a copy of the uploads.";
  const remaining = `${counted(outstanding, "file still depends", "files still depend")} on the old host. ${advice}`;
  return [...(saved > 0 ? [`Saved ${counted(saved, "media file")}.`] : []), ...(outstanding > 0 ? [remaining] : [])];
}

function auditLines(
  { addresses, ids, feeds, builds, problems }: ImportResult["audit"],
  { lacksMedia, areIdsGuessed }: { lacksMedia: boolean; areIdsGuessed: boolean },
): string[] {
  const share = (kept: number, total: number, noun: string, plural?: string): string =>
    `${withCommas(kept)} of ${counted(total, noun, plural)}`;
  const redirected = addresses.redirected > 0 ? ` (${withCommas(addresses.redirected)} more redirect)` : "";
  const keptIds = ids.total > 0 ? ` and ${share(ids.kept, ids.total, "feed id")}` : "";
  const paths = new Intl.ListFormat("en-GB").format(feeds);
  const rest = problems.length > MOST_PROBLEMS ? `, of which ${MOST_PROBLEMS} are above` : "";
  const found =
    problems.length > 0 ? `finds ${counted(problems.length, "thing")} to look at${rest}` : "finds no problems";
  return [
    `Kept ${share(addresses.kept, addresses.total, "address", "addresses")}${redirected}${keptIds}.`,
    ...(areIdsGuessed && ids.total > 0
      ? ["Those ids follow the old blog's settings. --against checks them against its real feed."]
      : []),
    ...(feeds.length > 0
      ? [`Subscribers still find the feed at ${paths}${feeds.length > 1 ? ". Each has every post" : ""}.`]
      : []),
    builds
      ? `The site builds, and ${lacksMedia ? "apart from links to those files, " : ""}“mismiy check” ${found}.`
      : "The site does not build yet. Put the errors above right.",
  ];
}
