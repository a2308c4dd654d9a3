import { lstatSync, statSync, writeFileSync } from "node:fs";

// What the main thread and the disk thread can both do. This file imports little, so that the thread starts quickly.

export const SURVEY_CHUNK = 128;
export const FIELDS = 5;
export const KINDS = [null, "file", "folder", "other"] as const;

export interface SurveyTask {
  readonly paths: readonly string[];
  readonly followLinks: boolean;
  /** Shared: the next chunk to take, then a flag for each chunk that is done. */
  readonly progress: Int32Array;
  /** Shared: for each path, its kind, size, modification time, change time and inode. */
  readonly results: Float64Array;
}

export interface WriteTask {
  readonly files: readonly (readonly [path: string, text: string])[];
  /** Shared: one of WRITE_STATES. */
  readonly state: Int32Array;
}

export const WRITE_STATES = { waiting: 0, taken: 1, done: 2, failed: 3 } as const;

/** Takes chunks until there are none left. */
export function survey(task: SurveyTask): void {
  const take = (): number => Atomics.add(task.progress, 0, 1);
  for (let chunk = take(); chunk < task.progress.length - 1; chunk = take()) surveyChunk(task, chunk);
}

export function surveyChunk({ paths, followLinks, progress, results }: SurveyTask, chunk: number): void {
  const stat = followLinks ? statSync : lstatSync;
  const options = { throwIfNoEntry: false } as const;
  for (let at = chunk * SURVEY_CHUNK; at < Math.min(paths.length, (chunk + 1) * SURVEY_CHUNK); at++) {
    try {
      const stats = stat(paths[at] ?? "", options);
      if (!stats) continue;
      const kind = stats.isFile() ? 1 : stats.isDirectory() ? 2 : 3;
      results.set([kind, stats.size, stats.mtimeMs, stats.ctimeMs, stats.ino], at * FIELDS);
    } catch {
      // It counts as missing, and whatever uses it next will say why.
    }
  }
  Atomics.store(progress, chunk + 1, 1);
}

export function writeIfUntaken(task: WriteTask): void {
  const { waiting, taken, done, failed } = WRITE_STATES;
  if (Atomics.compareExchange(task.state, 0, waiting, taken) !== waiting) return;
  try {
    write(task.files);
    Atomics.store(task.state, 0, done);
  } catch {
    Atomics.store(task.state, 0, failed);
  }
  Atomics.notify(task.state, 0);
}

export function write(files: WriteTask["files"]): void {
  for (const [path, text] of files) writeFileSync(path, text);
}
