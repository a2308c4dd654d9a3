import { join, resolve } from "node:path";
import { displayPath, isMetaFile } from "@mismiy/core";
import { type ParsedFeed, removeDuplicates } from "@mismiy/feeds";
import { BuildError, describeSite, OptionError, type Problem, type Progress, readInventory } from "@mismiy/site";
import { readBlogger } from "./blogger.ts";
import { counted } from "./counted.ts";
import { createFile } from "./create-file.ts";
import { fileWarning, repairWarnings } from "./feed-problems.ts";
import { MarkdownWriter } from "./html/to-markdown.ts";
import { isExport } from "./is-export.ts";
import { type Item, itemOf, pageAddress } from "./item.ts";
import { type Input, inputName, loadInput } from "./load-input.ts";
import { PathAllocator } from "./path-allocator.ts";
import { namesInPosts } from "./posts-folder.ts";
import { settingsOf, sourceOf, titleOf } from "./source.ts";
import { systemProblem } from "./system-problem.ts";
import { wordPressReader } from "./wordpress.ts";

const SETTINGS_FILE = "posts/META.yaml";

export interface ImportOptions {
  /** The site's folder, where a relative input path also starts. The default is the current folder. */
  readonly root?: string | undefined;
  /** The URL that the feed's relative links start from. */
  readonly base?: string | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export interface ImportResult {
  readonly posts: number;
  readonly pages: number;
  /** How many of the imported posts and pages are drafts. */
  readonly drafts: number;
  /** How many posts and pages were skipped because the site has them. */
  readonly alreadyThere: number;
  /** How many entries of each other kind, such as "comment", were not imported. */
  readonly leftOut: Readonly<Record<string, number>>;
  /** The new files, relative to the root, with forward slashes. */
  readonly created: readonly string[];
  readonly warnings: readonly Problem[];
  /** False if a fault in the input means that entries may be missing. */
  readonly complete: boolean;
}

/** Writes a feed's or an export's entries into a site, and never overwrites a file. Unreadable input is a BuildError. */
export async function importBlog(input: Input, options: ImportOptions = {}): Promise<ImportResult> {
  const { base } = options;
  if (base !== undefined && !URL.canParse(base)) throw new OptionError("base", `“${base}” is not a full URL.`);
  const root = resolve(options.root ?? ".");
  try {
    return await importInto(root, input, options);
  } catch (error) {
    const { path } = error as NodeJS.ErrnoException;
    if (path === undefined) throw error;
    throw new BuildError([systemProblem(error, displayPath(root, path))]);
  }
}

async function importInto(root: string, input: Input, { base, onProgress }: ImportOptions): Promise<ImportResult> {
  const loaded = await loadInput(input, root, base);
  // An export breaks many small rules of its format, to no harm.
  const repairs = isExport(loaded.feed) ? loaded.warnings.filter(({ incomplete }) => incomplete) : loaded.warnings;
  const warnings = repairWarnings({ location: loaded.location, warnings: repairs });
  const feed = removeDuplicates(loaded.feed);
  const readWordPress = wordPressReader(feed);
  const all = feed.entries.map((entry) => readBlogger(readWordPress(itemOf(entry, feed), entry), entry));
  const items = all.filter(isArticle);

  const created = createSettings(root, feed) ? [SETTINGS_FILE] : [];
  const { url } = describeSite({ root });
  const inventory = await readInventory({ root });
  const knownIds = new Set(inventory.articles.map(({ id }) => id));
  const paths = new PathAllocator(root, inventory);
  const planned = items
    .filter(({ id }) => !knownIds.has(id))
    .map((item) => ({ item, ...paths.fileFor(item, titleOf(item)) }));

  const writer = new MarkdownWriter();
  const imported: Item[] = [];
  let withoutAlias = 0;
  for (const [done, { item, file, alreadyExists }] of planned.entries()) {
    onProgress?.({ stage: "writing", done, total: planned.length });
    const isOwn = isOnSite(item, feed);
    const alias = isOwn && !alreadyExists ? paths.aliasFor(item, file, url) : null;
    if (alreadyExists || !createFile(join(root, file), await sourceOf(item, alias, writer))) {
      const cause = `The file is already there, so the entry ${item.id} was not imported.`;
      warnings.push(fileWarning(file, cause, "If it is another post, rename it and import again."));
      continue;
    }
    imported.push(item);
    created.push(file);
    if (isOwn && !alias && !item.isDraft) withoutAlias++;
  }

  const newIds = imported.filter(({ hasNewId }) => hasNewId).length;
  if (newIds > 0) {
    const cause = `${counted(newIds, "entry", "entries")} had an id that Atom does not allow, and now has another.`;
    warnings.push(fileWarning(inputName(input), cause, "Readers that go by the id alone will show them once more."));
  }
  if (withoutAlias > 0) {
    const cause = `No alias was made for ${counted(withoutAlias, "old address", "old addresses")}, as each has a query or is taken.`;
    warnings.push(fileWarning(inputName(input), cause, "Redirect them on your web server."));
  }
  return {
    posts: imported.filter(({ kind }) => kind === "post").length,
    pages: imported.filter(({ kind }) => kind === "page").length,
    drafts: imported.filter(({ isDraft, published, kind }) => isDraft || (kind === "post" && !published)).length,
    alreadyThere: items.length - imported.length,
    leftOut: countByKind(all.filter((item) => !isArticle(item))),
    created,
    warnings,
    complete: !loaded.warnings.some(({ incomplete, severity }) => incomplete && severity === "error"),
  };
}

function isArticle({ kind }: Item): boolean {
  return kind === "post" || kind === "page";
}

/** Returns false if the site has settings already. */
function createSettings(root: string, feed: ParsedFeed): boolean {
  const present = namesInPosts(root);
  if (present.some(isMetaFile)) return false;
  // The ids of posts that are already there come from the feed id that the site has had so far.
  const id = present.length > 0 ? describeSite({ root }).feedId : feed.id;
  return createFile(join(root, SETTINGS_FILE), settingsOf({ ...feed, id }));
}

/** A link blog's entries lead to other people's pages, which are not this site's to redirect. */
function isOnSite({ address }: Item, feed: ParsedFeed): boolean {
  const [own, site] = [address, pageAddress(feed)].map((url) =>
    url && URL.canParse(url) ? new URL(url).hostname.replace(/^www\./, "") : null,
  );
  return address !== undefined && (own === null || site === null || own === site);
}

function countByKind(items: readonly Item[]): Record<string, number> {
  const counts = new Map<string, number>();
  for (const { kind } of items) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return Object.fromEntries(counts);
}
