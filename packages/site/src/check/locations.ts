import type { Report } from "@mismiy/core";
import { COPY, mayHaveLocation, pictureWithoutLocation } from "../plan/copies.ts";
import type { Plan } from "../plan/plan.ts";

/** With `images` off, pictures are published as they are, so this warns of each that says where it was taken. */
export async function checkLocations({ settings, outputs }: Plan, report: Report): Promise<void> {
  if (settings.images) return;
  for (const { type, path, files: [file] = [] } of outputs) {
    if (type !== COPY || !file || !mayHaveLocation(path) || !(await pictureWithoutLocation(file.absolutePath)))
      continue;
    report.warn(
      { file: file.displayPath, line: null },
      "The picture holds the GPS position of where it was taken, and anyone who downloads it can read that.",
      `To publish it without, add this line to ${settings.metaFile}:\nimages: true`,
    );
  }
}
