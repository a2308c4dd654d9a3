import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { type FoundFile, type Listing, listFiles, type Placed, type Report, type Values } from "@mismiy/core";
import { findThemes, Layout, type LayoutName, mergeParams, type Theme } from "@mismiy/render";
import { builtInTheme, DEFAULT_THEME, installationFolder } from "./installation.ts";
import type { Folders } from "./options.ts";

/** The themes that a site is dressed in, nearest first. The default theme is always there to fall back on. */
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

/** Where the theme that could not be found, if there is one, may yet appear. */
export function placesForMissing(wanted: Placed | null, { chosen }: Themes, root: string): string[] {
  const last = chosen.at(-1);
  const name = (last ? last.extends : wanted)?.value;
  return name
    ? [resolve(last?.folder ?? root, name, "templates"), resolve(root, "node_modules", name, "package.json")]
    : [];
}

/** How a site looks: its own templates and static files laid over its themes', file by file. */
export class Look {
  /** Each template's name, with the file that wins it. */
  readonly templates: ReadonlyMap<string, FoundFile>;
  readonly ownStatic: readonly FoundFile[];
  readonly #themes: Themes;
  readonly #chosenStatic: readonly FoundFile[];
  readonly #fallbackStatic: readonly FoundFile[];
  readonly #listing: Listing;
  readonly #fallbackTemplates: readonly FoundFile[];
  readonly #layouts = new Map<LayoutName, Layout>();

  constructor(own: Pick<Folders, "templates" | "static"> | null, themes: Themes, listing: Listing) {
    this.#themes = themes;
    this.#listing = listing;
    this.#fallbackTemplates = themes.fallback ? this.#list(join(themes.fallback.folder, "templates")) : [];
    const chosen = themes.chosen.flatMap(({ folder }) => this.#list(join(folder, "templates")));
    this.templates = firstOfEach([...(own ? this.#list(own.templates) : []), ...chosen, ...this.#fallbackTemplates]);
    this.#chosenStatic = themes.chosen.flatMap(({ folder }) => this.#list(join(folder, "static")));
    this.#fallbackStatic = themes.fallback ? this.#list(join(themes.fallback.folder, "static")) : [];
    this.ownStatic = own ? this.#list(own.static) : [];
  }

  params(own: Values): Values {
    const layers = allThemes(this.#themes).map(({ params }) => params);
    return [own, ...layers].reduceRight(mergeParams);
  }

  layout(name: LayoutName): Layout {
    const layout = this.#layouts.get(name) ?? new Layout(name, this.templates, this.#listing.report);
    this.#layouts.set(name, layout);
    return layout;
  }

  isFallback(template: FoundFile): boolean {
    return this.#fallbackTemplates.includes(template);
  }

  get layoutNames(): LayoutName[] {
    return [...this.#layouts.keys()];
  }

  /** Stands for the layouts that have been asked for. */
  digest(): string {
    return [...this.#layouts.values()].map(({ digest }) => digest).join();
  }

  /** The fallback's files come only if one of its templates is in a layout that has been asked for. */
  themeStatic(): FoundFile[] {
    const used = [...this.#layouts.values()].flatMap((layout) => layout.files);
    const usesFallback = used.some((file) => this.isFallback(file));
    return [...firstOfEach([...this.#chosenStatic, ...(usesFallback ? this.#fallbackStatic : [])]).values()];
  }

  #list(folder: string): FoundFile[] {
    return existsSync(folder) ? listFiles(folder, this.#listing, "keep hidden") : [];
  }
}

function firstOfEach(files: readonly FoundFile[]): Map<string, FoundFile> {
  const first = new Map<string, FoundFile>();
  for (const file of files) if (!first.has(file.inner)) first.set(file.inner, file);
  return first;
}
