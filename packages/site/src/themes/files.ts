import { type FoundFile, Report } from "@mismiy/core";
import { LAYOUTS } from "@mismiy/render";
import { stopOnErrors } from "../errors.ts";
import { Look, themesFor } from "../look.ts";
import { type BuildOptions, foldersOf } from "../options.ts";
import { settingsFor } from "../settings.ts";

export interface ThemeContents {
  /** The absolute path of each file that the theme provides, by a name such as `templates/post.html`. */
  readonly files: ReadonlyMap<string, string>;
  /** The defaults for `params`. */
  readonly params: Readonly<Record<string, unknown>>;
}

/** What a site would get from its theme, and from those that it extends, if it had no files of its own. */
export function readThemeContents(options: Pick<BuildOptions, "root" | "sources" | "theme"> = {}): ThemeContents {
  const report = new Report();
  const folders = foldersOf(options);
  // Only the theme's name is needed, so the site need not be in order, or exist.
  const themes = themesFor(settingsFor(options, folders, new Report()).theme, folders.root, report);
  const look = new Look(null, themes, { root: folders.root, exclude: new Set(), visited: new Set(), report });
  const inUse = new Set(LAYOUTS.flatMap((name) => look.layout(name).files));
  const templates = [...look.templates.values()].filter((file) => inUse.has(file) || !look.isFallback(file));
  const under = (part: string, files: FoundFile[]) =>
    files.map(({ inner, path }) => [`${part}/${inner}`, path] as const);
  const files = new Map([...under("templates", templates), ...under("static", look.themeStatic())]);
  stopOnErrors(report);
  return { files, params: look.params({}) };
}
