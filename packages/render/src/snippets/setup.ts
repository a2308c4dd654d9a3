import { Report, readText, type Values } from "@mismiy/core";
import type { FoundFile } from "@mismiy/core/internal";
import { TemplateSet } from "../templates/template-set.ts";
import { type SnippetSite, visibleSite } from "./context.ts";

/** All that snippets are rendered from. It is plain data with no path on disk, so it can be a key and cross threads. */
export interface SnippetSetup {
  /** The snippets' templates and the partials that they reach. */
  readonly templates: readonly (readonly [name: string, text: string])[];
  readonly site: Values;
}

/** The name of the snippet that a template is for, if it is for one. */
export function snippetNameOf(templateName: string): string | null {
  return /^snippets\/(.+)\.html$/.exec(templateName)?.[1] ?? null;
}

/** `files` maps each template's name to its file. A mistake in a template is not reported until a post uses it. */
export function readSnippets(files: ReadonlyMap<string, FoundFile>, site: SnippetSite, report: Report): SnippetSetup {
  const texts = new Map<string, string>();
  const read = ({ absolutePath, displayPath, relativePath }: FoundFile): string => {
    const text = texts.get(relativePath) ?? readText(absolutePath, displayPath, report) ?? "";
    texts.set(relativePath, text);
    return text;
  };
  const snippets = [...files.keys()].filter(snippetNameOf).sort();
  const names = snippets.flatMap((name) => [...new TemplateSet(name, files, read, new Report()).names]);
  return { templates: [...texts], site: visibleSite(site, new Set(names)) };
}
