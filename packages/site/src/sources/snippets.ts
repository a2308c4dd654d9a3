import type { Problem, Report, Settings } from "@mismiy/core";
import { mergeWords, readSnippets, type SnippetSetup, TEMPLATE_PREFIX } from "@mismiy/render/internal";
import { firstAtEachPath, type ThemeLayers } from "./theme-layers.ts";
import type { Translation } from "./translations.ts";

export function snippetSetupFor(
  layers: ThemeLayers,
  translation: Translation,
  settings: Settings,
  report: Report,
): SnippetSetup {
  const params = mergeWords(translation.params, settings.params);
  return readSnippets(firstAtEachPath(layers.templates), { ...settings, params }, report);
}

/** The compiler knows templates only by name. This gives their problems a file, and drops the repeats from other posts. */
export function withTemplateFiles(problems: readonly Problem[], layers: ThemeLayers): Problem[] {
  const files = new Map(layers.templates.map((file) => [TEMPLATE_PREFIX + file.relativePath, file.displayPath]));
  const seen = new Set<string>();
  return problems.flatMap((problem) => {
    const file = files.get(problem.file);
    if (file === undefined) return problem;
    const key = JSON.stringify(problem);
    if (seen.has(key)) return [];
    seen.add(key);
    return { ...problem, file };
  });
}
