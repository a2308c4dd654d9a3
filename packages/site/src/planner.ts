import { join } from "node:path";
import type { Listing, Report } from "@mismiy/core";
import { CacheFile } from "./cache.ts";

import { programIdentity } from "./installation.ts";
import { allThemes, Look, placesForMissing, type Themes, themesFor } from "./look.ts";
import { type BuildOptions, type Folders, foldersOf } from "./options.ts";
import { guardOutputFolder, realPathOf } from "./output/guard.ts";
import { type Plan, planSite, stillHolds } from "./plan/plan.ts";
import { type SiteSettings, settingsFor } from "./settings.ts";
import type { Catalogue } from "./sources/catalogue.ts";
import { Library } from "./sources/library.ts";
import { listSources } from "./sources/list.ts";
import { findPlugins, importPlugins } from "./sources/plugins.ts";
import { type WatchList, watchListFor } from "./watch-list.ts";

export interface Planned {
  readonly plan: Plan;
  readonly folders: Folders;
  /** Stands for the program and the settings. Nothing learnt under one scope holds under another. */
  readonly scope: string;
  /** Whether the cache on disk is in use. */
  readonly cached: boolean;
}

/** Reads a site and plans it, as often as it is asked to, compiling only the sources that changed in between. */
export class Planner {
  /** What the last attempt read, even if it failed. */
  watchList: WatchList = new Map();
  readonly #options: BuildOptions;
  #last: Plan | undefined;
  #kept: { scope: string; library: Library } | undefined;

  constructor(options: BuildOptions) {
    this.#options = options;
  }

  /** Makes the best plan that it can, and reports every mistake. `purpose` says whether the output folder matters. */
  async plan(report: Report, purpose: "to write" | "to read"): Promise<Planned> {
    const options = this.#options;
    const folders = foldersOf(options);
    const settings = settingsFor(options, folders, report);
    const themes = themesFor(settings.theme, folders.root, report);
    const inputs = inputFolders(folders, themes);
    const themeFolders = allThemes(themes).map(({ folder }) => folder);

    const visited = new Set<string>();
    const exclude = new Set([folders.out, folders.cache].map(realPathOf));
    const listing: Listing = { root: folders.root, exclude, visited, report };
    const look = new Look(folders, themes, listing);
    // A source folder may be the site's own, with all the others inside it.
    const others = new Set([...exclude, ...inputs.map(realPathOf), ...themeFolders]);
    const { sources, assets } = listSources(settings.folders, { ...listing, exclude: others });
    const pages = options.sources?.length ? [] : [join(folders.root, "pages")];
    const manifests = themeFolders.map((folder) => join(folder, "package.json"));
    this.watchList = watchListFor(
      visited,
      [...inputs, ...pages, ...manifests, ...placesForMissing(settings.theme, themes, folders.root)],
      exclude,
    );
    if (purpose === "to write") guardOutputFolder(folders, inputs, [...themeFolders, ...visited], report);

    const pluginUrls = await findPlugins(settings.plugins, folders.root, report);
    // What a plugin does can change with no sign that a cache could see.
    const cached = options.cache !== false && pluginUrls.length === 0 && !options.plugins?.length;
    const scope = programIdentity() + JSON.stringify([settings, pluginUrls]);
    if (this.#kept?.scope !== scope) {
      const cache = cached ? new CacheFile<Catalogue>(folders.cache, "sources", scope) : null;
      this.#kept = { scope, library: await this.#newLibrary(settings, pluginUrls, cache) };
    }
    const { library } = this.#kept;
    const articles = await library.refresh(sources, report);
    const read = { settings, look, library, articles, assets };
    const plan = this.#last && stillHolds(this.#last, read, options) ? this.#last : planSite(read, options, report);
    this.#last = plan;

    return { plan, folders, scope, cached };
  }

  async #newLibrary(
    settings: SiteSettings,
    pluginUrls: string[],
    cache: CacheFile<Catalogue> | null,
  ): Promise<Library> {
    const { folders, url: siteUrl, id: feedId } = settings;
    const namedPlugins = await importPlugins(pluginUrls);
    return new Library({ folders, siteUrl, feedId, pluginUrls, namedPlugins, cache }, this.#options);
  }
}

function inputFolders(folders: Folders, themes: Themes): string[] {
  const ofThemes = allThemes(themes).flatMap(({ folder }) => [join(folder, "templates"), join(folder, "static")]);
  return [...folders.sources, folders.templates, folders.static, ...ofThemes];
}
