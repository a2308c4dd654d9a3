import { chmodSync, constants, copyFileSync, readFileSync, type Stats, statSync, writeFileSync } from "node:fs";
import { dirname, sep } from "node:path";
import { displayPath, explainSystemError, type Report, type SitePath } from "@mismiy/core";
import type { Seen } from "../check/reposts.ts";
import { refusal, stopOnErrors } from "../errors.ts";
import type { Folders, Progress } from "../options.ts";
import { folded } from "../plan/clashes.ts";
import type { Output } from "../plan/output.ts";
import type { Plan } from "../plan/plan.ts";
import { render } from "../plan/render.ts";
import { digestOf, settledSignatureOf, signatureOf, statOrNull } from "../signature.ts";
import { OutputFolder } from "./folder.ts";
import { previousBuild } from "./previous.ts";
import { formatRecord, RECORD_NAME } from "./record.ts";
import { haveSameBytes } from "./same-bytes.ts";
import { withStaging } from "./staging.ts";

/** By path: an output's key, and the signature of the file that holds its bytes. */
export type Stamps = Map<string, string>;

export interface WriteJob {
  readonly plan: Plan;
  readonly folders: Folders;
  readonly feed: Seen;
  /** From the last build. */
  readonly stamps: ReadonlyMap<string, string>;
  readonly report: Report;
  readonly onProgress: ((progress: Progress) => void) | undefined;
}

export interface Written {
  readonly written: number;
  readonly removed: number;
  readonly stamps: Stamps;
  readonly stampsChanged: boolean;
  /** The feed that was there before. */
  readonly previous: Seen;
}

interface Stale {
  readonly output: Output;
  readonly key: string | null;
  readonly existing: Stats | null;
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
  const { plan, feed, report } = job;
  const folder = new OutputFolder(job.folders.out);
  const before = await previousBuild(job.folders, report);
  const leaving = new Set(before.files.filter((path) => !plan.find(path)));
  const stamps: Stamps = new Map();
  const stale = findStale(job, folder, leaving, stamps);
  stopOnErrors(report);

  await plan.library.load(stale.flatMap(({ output }) => (output.kind === "copy" ? [] : output.needs)));
  const staged = stale.map((item, done) => {
    job.onProgress?.({ stage: "writing", done, total: stale.length });
    const path = staging + sep + done;
    return stage(item, path, folder, job) ? path : null;
  });
  stopOnErrors(report);

  const files = plan.outputs.map(({ path }) => path);
  const record = formatRecord({ files, feed });
  const putRecord = (text: string, name: string): (() => void) => {
    writeFileSync(staging + sep + name, text);
    return () => folder.moveIn(staging + sep + name, RECORD_NAME);
  };
  const finish = record === before.text ? null : putRecord(record, "record");
  // Until the last step, the record lists both builds' files, so that the build after a kill can clear up either's.
  if (finish && files.length + leaving.size > before.files.length) {
    putRecord(formatRecord({ files: [...files, ...leaving], feed: before.feed }), "journal")();
  }
  const removed = folder.remove(leaving);
  stale.forEach(({ output: { path }, key }, at) => {
    const file = staged[at];
    if (file) folder.moveIn(file, path);
    const stamp = stampOf(key, folder.stat(path));
    if (stamp) stamps.set(path, stamp);
  });
  finish?.();
  const stampsChanged = stale.length > 0 || stamps.size !== job.stamps.size;
  return { written: staged.filter(Boolean).length, removed, stamps, stampsChanged, previous: before.feed };
}

/** The outputs that may differ from what is there. The stamps of the rest are added to `stamps`. */
function findStale(job: WriteJob, folder: OutputFolder, leaving: ReadonlySet<SitePath>, stamps: Stamps): Stale[] {
  const now = Date.now();
  // On some disks, a file that is about to be removed is the same file as one that differs from it only in case.
  const doomed = new Set([...leaving].map(folded));
  const stale: Stale[] = [];
  for (const output of job.plan.outputs) {
    const { path } = output;
    const found = folder.stat(path);
    const existing = found?.isFile() && !(doomed.size > 0 && doomed.has(folded(path))) ? found : null;
    const key = output.kind === "copy" ? copyKey(output.source, now) : digestOf(output.key());
    const stamp = stampOf(key, existing);
    if (stamp && stamp === job.stamps.get(path)) {
      stamps.set(path, stamp);
      continue;
    }
    stale.push({ output, key, existing });
    const obstacle = folder.obstacleTo(path, found, leaving);
    if (!obstacle) continue;
    job.report.error(
      { file: displayPath(job.folders.root, folder.pathOf(obstacle)), line: null },
      `This is in the way of ${obstacle === path ? "a file" : "a folder"} of the site, and Mismiy did not write it.`,
      "Move it or remove it.",
    );
  }
  return stale;
}

function copyKey(source: string, now: number): string | null {
  const signature = settledSignatureOf(statOrNull(source), now);
  return signature && digestOf(source + signature);
}

function stampOf(key: string | null, stats: Stats | null): string | null {
  return key && stats && `${key} ${signatureOf(stats)}`;
}

/** Puts an output's bytes at `staged`, unless the file that is already there has them. */
function stage({ output, existing }: Stale, staged: string, folder: OutputFolder, { plan, report }: WriteJob): boolean {
  const target = folder.pathOf(output.path);
  if (output.kind !== "copy") {
    const text = render(output, plan);
    if (existing && existing.size === Buffer.byteLength(text) && readFileSync(target).equals(Buffer.from(text)))
      return false;
    writeFileSync(staged, text);
    return true;
  }
  if (existing && haveSameBytes(output.source, target)) return false;
  try {
    copyFileSync(output.source, staged, constants.COPYFILE_FICLONE);
    // A copy takes its source's mode, which may keep a web server out.
    chmodSync(staged, statSync(dirname(staged)).mode & (statSync(staged).mode | 0o666) & 0o777);
  } catch (error) {
    if (!/^(?:EACCES|ENOENT)$/.test(String((error as NodeJS.ErrnoException).code))) throw error;
    const { cause, remedy } = explainSystemError(error);
    report.error(output.origin, `The file cannot be read: ${cause}.`, remedy);
  }
  return true;
}
