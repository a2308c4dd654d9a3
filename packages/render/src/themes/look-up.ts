import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Placed, Report } from "@mismiy/core";
import { findPackage, isPackageName } from "./packages.ts";
import { readTheme, type Theme } from "./theme.ts";

export interface ThemeSearch {
  /** The site's folder. */
  readonly root: string;
  /** The folder that Mismiy itself is installed in. */
  readonly installation: string;
  /** The folder of a theme that comes with Mismiy, by package name. */
  readonly builtIn: (name: string) => string | null;
  readonly report: Report;
}

/** The named theme, then the one that it extends, and so on. */
export function findThemes(wanted: Placed, search: ThemeSearch): Theme[] {
  const { root, report } = search;
  const themes: Theme[] = [];
  for (let next: Placed | null = wanted; next; next = themes.at(-1)?.extends ?? null) {
    const folder = locate(next, themes.at(-1)?.folder ?? root, search);
    if (!folder) break;
    if (themes.some((theme) => theme.folder === folder)) {
      report.error(
        next,
        `The theme “${next.value}” extends itself.`,
        "Remove “extends” from one of the themes in the circle.",
      );
      break;
    }
    const theme = readTheme(folder, root, report);
    if (!theme.extends && !["templates", "static"].some((part) => existsSync(join(folder, part)))) {
      report.error(
        next,
        `“${next.value}” is not a theme: it has no templates folder.`,
        "Name the folder that holds “templates”.",
      );
    }
    themes.push(theme);
  }
  return themes;
}

function locate(wanted: Placed, from: string, { root, installation, builtIn, report }: ThemeSearch): string | null {
  const name = wanted.value;
  const isPackage = isPackageName(name);
  const installed = isPackage && (findPackage(name, from) ?? findPackage(name, root));
  if (installed) return installed;
  // A writer may well mean a path from the META.yaml that holds it.
  const folder = [resolve(from, name), resolve(root, dirname(wanted.file), name)].find(isFolder);
  if (folder) return realpathSync(folder);
  const beside = isPackage && (builtIn(name) ?? findPackage(name, installation));
  if (beside) return beside;

  if (isPackage) report.error(wanted, `The theme “${name}” is not installed.`, `Install it with: npm install ${name}`);
  else
    report.error(
      wanted,
      `There is no theme folder at “${name}”.`,
      "Give its path from the site's folder, or a package name.",
    );
  return null;
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
