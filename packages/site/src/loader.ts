import { basename, join } from "node:path";
import type { Listing, Report } from "@mismiy/core";
import { haveSameBytes } from "./disk/same-bytes.ts";
import { realPathOf } from "./disk/stat.ts";
import { programDigest } from "./installation.ts";
import { type BuildOptions, cutOff, type Folders, foldersOf } from "./options.ts";
import type { LoadedSite } from "./outputs/loaded-site.ts";
import { type Plan, type PlanInputs, planSite } from "./plan/plan.ts";
import type { Article } from "./sources/article.ts";
import { measureEnclosures } from "./sources/enclosure-sizes.ts";
import { listSources } from "./sources/list.ts";
import { findPlugins, importPlugins } from "./sources/plugins.ts";
import { type SiteSettings, settingsFor } from "./sources/settings.ts";
import { snippetSetupFor, withTemplateFiles } from "./sources/snippets.ts";
import { SourceReader } from "./sources/source-reader.ts";
import { readThemeLayers, type ThemeLayers } from "./sources/theme-layers.ts";
import { allThemes, placesForMissing, themesFor } from "./sources/themes.ts";
import { type WatchList, watchListFor } from "./sources/watch-list.ts";
import { keyOf } from "./store/key.ts";
import { Store } from "./store/store.ts";
import { guardOutputFolder } from "./write/guard.ts";

export interface Loaded extends LoadedSite {
  /** Null if the cache on disk is not in use. */
  readonly cacheFolder: string | null;
  /** Saves what this run compiled, for the next process. */
  saveCache(): void;
}

interface Compilation {
  readonly reader: SourceReader;
  readonly store: Store;
  readonly cacheFolder: string | null;
}

/** Reads a site and plans it, as often as it is asked to, doing again only the work whose inputs have changed. */
export class SiteLoader {
  /** What the last run read, even if it failed. */
  watchList: WatchList = new Map();
  readonly #options: BuildOptions;
  #compilation: Compilation | undefined;
  #lastPlan: { key: string; plan: Plan } | undefined;

  constructor(options: BuildOptions) {
    this.#options = options;
  }

  /** Makes the best plan that it can, and reports every mistake. `purpose` says whether the output folder matters. */
  async load(report: Report, purpose: "to write" | "to read"): Promise<Loaded> {
    const options = this.#options;
    const folders = foldersOf(options);
    const settings = settingsFor(options, folders, report);
    const { layers, sources: files, assets } = this.#listFiles(folders, settings, purpose, report);

    const { reader, store, cacheFolder } = await this.#compilationFor(folders, settings, layers, report);
    const sources = await reader.read(files);
    report.add(withTemplateFiles(sources.problems, layers));
    const wanted = sources.storeKeys();
    store.release(wanted);

    const { articles } = sources;
    const planInputs: PlanInputs = {
      settings,
      layers,
      articles,
      assets,
      enclosureSizes: measureEnclosures(articles.value, [...assets, ...layers.siteStatic]),
      asOf: lastDateDue(articles.value, cutOff(options.asOf, settings.zone)),
      withDrafts: options.drafts ?? false,
      locale: options.locale ?? null,
    };
    const { plan, key: planKey } = this.#plan(planInputs);
    report.add(plan.problems);
    for (const {
      files: [a, b],
      ifDifferent,
    } of plan.duplicates) {
      if (a && b && !haveSameBytes(a.absolutePath, b.absolutePath)) report.add([ifDifferent]);
    }

    const saveCache = (): void => {
      store.save(wanted);
      reader.save();
    };
    return { folders, sources, plan, planInputs, planKey, cacheFolder, saveCache };
  }

  #listFiles(folders: Folders, settings: SiteSettings, purpose: "to write" | "to read", report: Report) {
    const themes = themesFor(settings.theme, folders.root, report);
    const themeFolders = allThemes(themes).map(({ folder }) => folder);
    const themeParts = themeFolders.flatMap((folder) => [join(folder, "templates"), join(folder, "static")]);
    const inputFolders = [...folders.sources, folders.templates, folders.static, ...themeParts];

    const visited = new Set<string>();
    const exclude = new Set([folders.out, folders.cache].map(realPathOf));
    const listing: Listing = { root: folders.root, exclude, visited, report };
    const layers = readThemeLayers(folders, themes, listing);
    // A source folder may be the site's own, with all the others inside it.
    const notSources = new Set([...exclude, ...inputFolders.map(realPathOf), ...themeFolders]);
    const { sources, assets } = listSources(settings.folders, { ...listing, exclude: notSources });

    const mayAppear = [
      ...inputFolders,
      ...(this.#options.sources?.length ? [] : [join(folders.root, "pages")]),
      ...themeFolders.map((folder) => join(folder, "package.json")),
      ...placesForMissing(settings.theme, themes, folders.root),
    ];
    this.watchList = watchListFor(visited, mayAppear, exclude);
    if (purpose === "to write") guardOutputFolder(folders, inputFolders, [...themeFolders, ...visited], report);
    return { layers, sources, assets };
  }

  async #compilationFor(
    folders: Folders,
    settings: SiteSettings,
    layers: ThemeLayers,
    report: Report,
  ): Promise<Compilation> {
    const pluginUrls = await findPlugins(settings.plugins, folders.root, report);
    const setup = {
      program: programDigest(),
      // Only a folder's name matters to its posts, and the rest of its path would differ in a copy of the site.
      folders: settings.folders.map((folder) => ({ ...folder, path: basename(folder.path) })),
      siteUrl: settings.url,
      feedId: settings.id,
      pluginUrls,
      snippets: snippetSetupFor(layers, settings, report),
    };
    if (this.#compilation?.reader.setupKey === keyOf(setup)) return this.#compilation;

    // What a plugin does can change with no sign that a cache could see.
    const hasPlugins = pluginUrls.length > 0 || Boolean(this.#options.plugins?.length);
    const cacheFolder = this.#options.cache === false || hasPlugins ? null : folders.cache;
    const store = new Store(cacheFolder);
    const reader = new SourceReader(setup, await importPlugins(pluginUrls), { store, cacheFolder }, this.#options);
    this.#compilation = { reader, store, cacheFolder };
    return this.#compilation;
  }

  #plan(inputs: PlanInputs): { key: string; plan: Plan } {
    const key = keyOf(inputs);
    if (this.#lastPlan?.key !== key) this.#lastPlan = { key, plan: planSite(inputs) };
    return this.#lastPlan;
  }
}

/** The latest date that is not after `now`. It holds back the same posts as `now`, and changes only when one comes due. */
function lastDateDue(articles: readonly Article[], now: number): number {
  let last = -Infinity;
  for (const { published } of articles)
    if (published && published.instant <= now) last = Math.max(last, published.instant);
  return last;
}
