import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { displayPath, type Problem, Report } from "@mismiy/core";
import { LAYOUTS } from "@mismiy/render";
import { readTranslation } from "@mismiy/render/internal";
import { checkLinks } from "../check/links.ts";
import { BuildError, inOrder, stopOnErrors } from "../errors.ts";
import { SiteLoader } from "../loader.ts";
import { withSources } from "../outputs/render.ts";
import { hasType } from "../plan/output.ts";
import { PAGE } from "../plan/pages.ts";
import { firstAtEachPath, loadLayout, readThemeLayers } from "../sources/theme-layers.ts";
import { themesFor } from "../sources/themes.ts";
import { languageOfFile } from "../sources/translations.ts";
import { AWKWARD_SITES } from "./awkward-sites.ts";
import { TagAudit } from "./tag-audit.ts";

export async function tryTheme(theme: string, root: string): Promise<Problem[]> {
  const report = new Report();
  const folder = checkFiles(theme, root, report);
  const audit = new TagAudit();
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "mismiy-theme-")));
  try {
    for (const [name, files] of Object.entries(AWKWARD_SITES)) {
      for (const [path, text] of Object.entries(files)) {
        mkdirSync(dirname(join(scratch, name, path)), { recursive: true });
        writeFileSync(join(scratch, name, path), text);
      }
      report.add(await tryOn(join(scratch, name), folder, audit));
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  audit.report(report);

  // One faulty tag makes a different broken link on every page, and one of them is enough.
  const distinct = new Map<string, Problem>();
  for (const problem of report.problems) {
    const file = isAbsolute(problem.file) ? displayPath(root, problem.file) : problem.file;
    const key = `${file}:${problem.line} ${problem.cause.replace(/^On .*/s, "")}`;
    if (!distinct.has(key)) distinct.set(key, { ...problem, file });
  }
  if (report.failed) throw new BuildError([...distinct.values()]);
  return inOrder([...distinct.values()]);
}

/** Reads every template and translation, even one that no test site uses. Returns the theme's folder. */
function checkFiles(theme: string, root: string, report: Report): string {
  const themes = themesFor({ file: theme, line: null, value: theme }, root, report);
  stopOnErrors(report);
  const layers = readThemeLayers(null, themes, { root, exclude: new Set(), visited: new Set(), report });
  const templates = firstAtEachPath(layers.templates);
  for (const [name, { isFallback }] of templates) {
    if (!isFallback) report.add(loadLayout(name, templates).problems);
    else if (LAYOUTS.some((layout) => layout === name)) {
      const cause = `The theme has no ${name}, so the default theme's is used.`;
      report.warn({ file: theme, line: null }, cause, `Add templates/${name}, or name a theme in “extends”.`);
    }
  }
  for (const file of layers.words.slice(0, themes.chosen.length).flatMap(({ files }) => files)) {
    if (languageOfFile(file)) readTranslation(file, layers.params, report);
    else {
      const cause = "This file is not named for a language, so it is never read.";
      report.warn({ file: file.displayPath, line: null }, cause, "Name it like de.json or pt-BR.json.");
    }
  }
  return themes.chosen[0]?.folder ?? resolve(root, theme);
}

async function tryOn(root: string, theme: string, audit: TagAudit): Promise<Problem[]> {
  const report = new Report();
  const loader = new SiteLoader({ root, theme, drafts: true, cache: false });
  try {
    const site = await loader.load(report, "to read");
    await checkLinks(site, report);
    for (const output of site.plan.outputs) {
      if (hasType(output, PAGE)) await withSources(output, site, (sources) => audit.watch(output.data(), sources));
    }
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    report.add(error.problems);
  }
  // The rest are about the test site's own files.
  return report.problems.filter(({ file }) => isAbsolute(file));
}
