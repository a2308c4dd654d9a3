import { writeFileSync } from "node:fs";
import { sep } from "node:path";
import { displayPath, explainSystemError, pagePath, type Report, type SitePath } from "@mismiy/core";
import { postsInFeeds, type Seen, sightingOf } from "../check/reposts.ts";
import { type Findings, startSurvey } from "../disk/survey.ts";
import { diskThreadFor } from "../disk/thread.ts";
import { WriteQueue } from "../disk/write-queue.ts";
import { refusal, stopOnErrors } from "../errors.ts";
import type { BuildOptions, Folders } from "../options.ts";
import { folded } from "../plan/clashes.ts";
import { needsOf, type Output } from "../plan/output.ts";
import type { Plan } from "../plan/plan.ts";
import { render } from "../plan/render.ts";
import { digestOf, statOrNull } from "../signature.ts";
import { OutputFolder } from "./folder.ts";
import { previousBuild, recordTextIn } from "./previous.ts";
import { type BuildRecord, formatRecord, RECORD_NAME } from "./record.ts";
import { type Existing, stageCopy, stageText } from "./stage.ts";
import { withStaging } from "./staging.ts";
import type { Stamps } from "./stamps.ts";

export interface WriteJob {
  readonly plan: Plan;
  readonly folders: Folders;
  readonly stamps: Stamps;
  readonly options: BuildOptions;
  readonly report: Report;
}

export interface Written {
  readonly written: number;
  readonly removed: number;
  /** The feed that was there before, unless it had the same entries. */
  readonly previous: Seen | null;
}

interface Stale {
  readonly output: Output;
  readonly existing: Existing | null;
}

/**
 * Brings the output folder into line with the plan. Every new file is complete in the staging folder before anything
 * else is touched, so a mistake or a full disk changes nothing, and a kill leaves each file old or new.
 */
export async function writeOutput(job: WriteJob): Promise<Written> {
  const { root, out } = job.folders;
  try {
    return await withStaging(out, (staging) => update(job, staging));
  } catch (error) {
    const { cause, remedy } = explainSystemError(error);
    throw refusal({ file: displayPath(root, out), line: null }, `The site cannot be written: ${cause}.`, remedy);
  }
}

async function update(job: WriteJob, staging: string): Promise<Written> {
  const { plan, folders, stamps, options, report } = job;
  const folder = new OutputFolder(folders.out);
  const survey = (outputs: readonly Output[]): (() => Findings) =>
    startSurvey(
      outputs.map(({ path }) => folder.pathOf(path)),
      "stop at",
      diskThreadFor(outputs.length, options.threads),
    );
  const finishSurvey = survey(plan.outputs);

  const files = plan.outputs.map(({ path }) => path);
  const recordPath = folder.pathOf(RECORD_NAME);
  // All that the record holds and the outline does not.
  const contents = digestOf(plan.site.posts.map(({ opening }) => opening).join());
  const change = stamps.recordHolds(contents, statOrNull(recordPath)) ? null : await recordChange(files, job);
  const leaving = new Set(change?.before.files.filter((path) => !plan.find(path)));
  stamps.prepareToKeep(plan.outputs);
  const stale = findStale(job, folder, finishSurvey(), leaving);
  stopOnErrors(report);

  await plan.library.load(needsOf(stale.map(({ output }) => output)));
  const staged = stageAll(stale, staging, job);
  stopOnErrors(report);

  if (change) writeFileSync(`${staging}${sep}record`, change.text);
  // Until the last step, the record lists both builds' files, so that the build after a kill can clear up either's.
  if (change && files.length + leaving.size > change.before.files.length) {
    writeFileSync(`${staging}${sep}journal`, formatRecord({ files: [...files, ...leaving], feed: change.before.feed }));
    folder.moveIn(`${staging}${sep}journal`, RECORD_NAME);
  }
  const removed = folder.remove(leaving);
  for (const [output, path] of staged) folder.moveIn(path, output.path);
  if (change) folder.moveIn(`${staging}${sep}record`, RECORD_NAME);
  stamps.noteRecord(contents, statOrNull(recordPath));

  warnOfDraftsLeft(job, folder);

  const found = survey(stale.map(({ output }) => output))();
  for (const [at, { output }] of stale.entries()) stamps.add(output, found(at));
  return { written: staged.size, removed, previous: change?.before.feed ?? null };
}

/** The new record's text and what the old one said, unless they are the same. */
async function recordChange(
  files: readonly SitePath[],
  { plan, folders, report }: WriteJob,
): Promise<{ text: string; before: BuildRecord } | null> {
  const text = formatRecord({ files, feed: { id: plan.settings.id, entries: postsInFeeds(plan).map(sightingOf) } });
  const old = recordTextIn(folders.out);
  return text === old ? null : { text, before: await previousBuild(old, folders, report) };
}

/** The outputs that may differ from what is there. */
function findStale(job: WriteJob, folder: OutputFolder, findings: Findings, leaving: ReadonlySet<SitePath>): Stale[] {
  // On some disks, a file that is about to be removed is the same file as one that differs from it only in case.
  const doomed = new Set([...leaving].map(folded));
  const stale: Stale[] = [];
  job.plan.outputs.forEach((output, at) => {
    const { path } = output;
    const found = folder.reaches(path) ? findings(at) : null;
    const file = found?.kind === "file" && !(doomed.size > 0 && doomed.has(folded(path))) ? found : null;
    if (file && job.stamps.keep(output, file)) return;
    if (output.kind === "copy") job.stamps.prepareToAdd(output);
    stale.push({ output, existing: file && { path: folder.pathOf(path), size: file.size } });

    const obstacle = folder.obstacleTo(path, found?.kind === "folder", leaving);
    if (!obstacle) return;
    job.report.error(
      { file: displayPath(job.folders.root, folder.pathOf(obstacle)), line: null },
      `This is in the way of ${obstacle === path ? "a file" : "a folder"} of the site, and Mismiy did not write it.`,
      "Move it or remove it.",
    );
  });
  return stale;
}

/** Returns the outputs that do differ, each with the path of its new bytes. */
function stageAll(
  stale: readonly Stale[],
  staging: string,
  { plan, stamps, options, report }: WriteJob,
): Map<Output, string> {
  const staged = new Map<Output, string>();
  const queue = new WriteQueue(diskThreadFor(stale.length, options.threads));
  try {
    stale.forEach(({ output, existing }, done) => {
      options.onProgress?.({ stage: "writing", done, total: stale.length });
      const path = staging + sep + done;
      const differs =
        output.kind === "copy"
          ? stageCopy(output, path, existing, report)
          : stageText(render(output, plan), path, existing, queue);
      if (differs) staged.set(output, path);
    });
    // Work for this thread while the other catches up.
    for (const { output } of stale) stamps.prepareToAdd(output);
    plan.library.save();
  } finally {
    queue.finish();
  }
  return staged;
}

function warnOfDraftsLeft({ plan, folders, report }: WriteJob, folder: OutputFolder): void {
  for (const { name, file } of plan.site.heldBack) {
    const path = pagePath(name);
    if (plan.find(path) || !statOrNull(folder.pathOf(path))) continue;
    const cause = `This looks like the page of the draft ${file}, but Mismiy has no record of writing it, so it was left.`;
    report.warn(
      { file: displayPath(folders.root, folder.pathOf(path)), line: null },
      cause,
      "Remove it before you publish.",
    );
  }
}
