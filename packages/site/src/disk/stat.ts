import { type Stats, statSync } from "node:fs";

/** Null if the file cannot be reached. Whatever reads it next will say why. */
export function statOrNull(path: string): Stats | null {
  try {
    return statSync(path, { throwIfNoEntry: false }) ?? null;
  } catch {
    return null;
  }
}
