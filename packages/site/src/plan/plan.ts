import { assembleSite, type FoundFile, type Report, type Site } from "@mismiy/core";
import { type LayoutName, toLocale } from "@mismiy/render";
import type { Look } from "../look.ts";
import { type BuildOptions, cutOff } from "../options.ts";
import type { SiteSettings } from "../settings.ts";
import { digestOf } from "../signature.ts";
import type { Article } from "../sources/compiler.ts";
import type { Library } from "../sources/library.ts";
import { publishedAssets } from "./assets.ts";
import { claimPaths, folded, reportSharedIds } from "./clashes.ts";
import { LinkedContent } from "./content.ts";
import { resolveEnclosures } from "./enclosures.ts";
import { planFeeds } from "./feeds.ts";
import { copyOf, type Output } from "./output.ts";
import { planPages } from "./pages.ts";
import { planRedirects } from "./redirects.ts";
import { planSitemap } from "./sitemap.ts";

export interface Inputs {
  readonly settings: SiteSettings;
  readonly look: Look;
  readonly library: Library;
  readonly articles: readonly Article[];
  /** The files beside the posts. */
  readonly assets: readonly FoundFile[];
}

/** Every file that a site consists of. A build writes it, a preview serves it and a check reads it. */
export interface Plan {
  readonly settings: SiteSettings;
  readonly site: Site<Article>;
  readonly library: Library;
  readonly content: LinkedContent;
  readonly outputs: readonly Output[];
  /** The output at exactly this path. */
  find(path: string): Output | null;
  /** Stands for all that went into the plan, except the settings and the articles' HTML. */
  readonly outline: string;
  /** Stands for which articles there are, and which of them are due. */
  readonly cast: string;
  readonly layouts: readonly LayoutName[];
  /** Planning found no problem, not even a warning, and no twin files that could come to differ. */
  readonly isSound: boolean;
}

export function planSite(inputs: Inputs, options: BuildOptions, report: Report): Plan {
  const { settings, look, library, articles } = inputs;
  const selection = { asOf: cutOff(options.asOf, settings.zone), withDrafts: options.drafts ?? false };
  const problemsBefore = report.problems.length;
  const cast = castOf(inputs, selection.asOf);
  const site = assembleSite(settings, articles, selection, report);
  const shown = selection.withDrafts ? articles : articles.filter((article) => !site.drafts.has(article));

  if (!settings.folders.some(({ kind }) => kind === "post") && site.pages.some(({ published }) => published)) {
    const cause = "No source folder holds posts, so these dated files are pages, and the index and the feed are empty.";
    report.warn({ file: settings.metaFile, line: null }, cause, "If they are posts, add this line:\nkind: post");
  }

  const files = [...publishedAssets(inputs.assets, site), ...look.ownStatic];
  const enclosures = resolveEnclosures(shown, files, settings.url, report);
  const content = new LinkedContent({ library, articles, files, enclosures, siteUrl: settings.url });
  const params = look.params(settings.params);
  const locale = toLocale(options.locale ?? settings.language ?? "en") ?? "en";
  const readOn = typeof params.read_on === "string" ? params.read_on : "Read on";

  const pages = planPages({ site, look, content, feedId: settings.id, params, locale });
  const feeds = planFeeds(site, { settings, content, readOn });
  const copies = files.map(copyOf);
  const outputs = [...pages, ...feeds, ...copies, ...planRedirects(shown, settings)];
  // A writer's own sitemap.xml wins, as does any file of theirs over a theme's.
  const claimed = claimPaths(outputs, [...planSitemap(site), ...look.themeStatic().map(copyOf)], report);
  reportSharedIds(site.posts, report);
  // Only one index page is shown, so a second would otherwise vanish without a clash.
  for (const { name, file } of shown) {
    if (name !== "index" || file === site.indexPage?.file) continue;
    const cause = `It would be published as index.html, and so would ${site.indexPage?.file}.`;
    report.error({ file, line: null }, cause, "Rename or remove one of them.");
  }

  const find = (path: string): Output | null => {
    const output = claimed.get(folded(path));
    return output?.path === path ? output : null;
  };
  const outline = outlineOf(inputs, options, cast, [...enclosures.values()]);
  const isSound = report.problems.length === problemsBefore && copies.every((copy) => find(copy.path) === copy);
  return {
    settings,
    site,
    library,
    content,
    outputs: [...claimed.values()],
    find,
    outline,
    cast,
    layouts: look.layoutNames,
    isSound,
  };
}

/** Whether planning again would give `plan`, as it does after an edit to a post's text. */
export function stillHolds(plan: Plan, inputs: Inputs, options: BuildOptions): boolean {
  const cast = castOf(inputs, cutOff(options.asOf, inputs.settings.zone));
  if (!plan.isSound || plan.library !== inputs.library || plan.cast !== cast) return false;
  for (const name of plan.layouts) inputs.look.layout(name);
  // A plan with enclosures never matches, as their files must be measured again.
  return plan.outline === outlineOf(inputs, options, cast, []);
}

function castOf({ library, articles }: Inputs, asOf: number): string {
  return `${library.revision} ${articles.filter(({ published }) => published && published.instant > asOf).length}`;
}

function outlineOf(
  { settings, look, assets }: Inputs,
  options: BuildOptions,
  cast: string,
  enclosures: unknown,
): string {
  const files = [assets, look.ownStatic, look.themeStatic()].map((list) => list.map(({ path }) => path));
  const design = [look.digest(), look.params(settings.params), options.locale];
  return digestOf(JSON.stringify([cast, Boolean(options.drafts), files, enclosures, design]));
}
