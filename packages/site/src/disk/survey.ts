import type { FileFacts } from "../signature.ts";
import { FIELDS, KINDS, SURVEY_CHUNK, survey, surveyChunk } from "./tasks.ts";
import type { Offer } from "./thread.ts";

export interface Surveyed extends FileFacts {
  readonly kind: "file" | "folder" | "other";
}

/** What is at the path with this index; null if nothing is. */
export type Findings = (at: number) => Surveyed | null;

/** Starts looking at many files. The caller can do other work before it calls the result, to finish the survey. */
export function startSurvey(
  paths: readonly string[],
  links: "follow" | "stop at",
  offer: Offer | null,
): () => Findings {
  const chunks = Math.ceil(paths.length / SURVEY_CHUNK);
  const progress = new Int32Array(new SharedArrayBuffer(4 * (chunks + 1)));
  const results = new Float64Array(new SharedArrayBuffer(8 * FIELDS * paths.length));
  const task = { paths, followLinks: links === "follow", progress, results };
  offer?.(task);

  const field = (at: number, offset: number): number => results[at * FIELDS + offset] ?? 0;
  const findings: Findings = (at) => {
    const kind = KINDS[field(at, 0)];
    return kind ? { kind, size: field(at, 1), mtimeMs: field(at, 2), ctimeMs: field(at, 3), ino: field(at, 4) } : null;
  };
  return () => {
    survey(task);
    // Doing the other thread's last chunk again is as quick as waiting for it.
    for (let chunk = 0; chunk < chunks; chunk++) if (Atomics.load(progress, chunk + 1) === 0) surveyChunk(task, chunk);
    return findings;
  };
}
