import { resolve } from "node:path";
import type { Placed, Report } from "@mismiy/core";
import { findThemes, type Theme } from "@mismiy/render";
import { builtInTheme, DEFAULT_THEME, installationFolder } from "../installation.ts";

/** The theme that a site names and those that it extends, nearest first. The default theme fills in what they lack. */
export interface Themes {
  readonly chosen: readonly Theme[];
  readonly fallback: Theme | null;
}

export function themesFor(wanted: Placed | null, root: string, report: Report): Themes {
  const search = { root, installation: installationFolder(), builtIn: builtInTheme, report };
  const chosen = wanted ? findThemes(wanted, search) : [];
  const [fallback = null] = findThemes({ file: DEFAULT_THEME, line: null, value: DEFAULT_THEME }, search);
  return { chosen, fallback: chosen.some(({ folder }) => folder === fallback?.folder) ? null : fallback };
}

export function allThemes({ chosen, fallback }: Themes): Theme[] {
  return fallback ? [...chosen, fallback] : [...chosen];
}

/** If a theme could not be found, the paths at which it may appear, so that a watcher can wait for it. */
export function placesForMissing(wanted: Placed | null, { chosen }: Themes, root: string): string[] {
  const last = chosen.at(-1);
  const name = (last ? last.extends : wanted)?.value;
  return name
    ? [resolve(last?.folder ?? root, name, "templates"), resolve(root, "node_modules", name, "package.json")]
    : [];
}
