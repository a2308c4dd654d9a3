import { join } from "node:path";
import { isMetaFile } from "@mismiy/core";
import { type ParsedFeed, removeDuplicates } from "@mismiy/feeds";
import { describeSite, readInventory } from "@mismiy/site";
import { readBlogger } from "./blogger.ts";
import { counted } from "./counted.ts";
import { createFile } from "./create-file.ts";
import { fileWarning, repairWarnings } from "./feed-problems.ts";
import { MarkdownWriter } from "./html/to-markdown.ts";
import { isExport } from "./is-export.ts";
import { type Item, itemOf, pageAddress } from "./item.ts";
import { type Input, inputName, loadInput } from "./load-input.ts";
import type { ImportOptions, ImportResult } from "./options.ts";
import { PathAllocator } from "./path-allocator.ts";
import { namesInPosts } from "./posts-folder.ts";
import { settingsOf, sourceOf, titleOf } from "./source.ts";
import { wordPressReader } from "./wordpress.ts";

const SETTINGS_FILE = "posts/META.yaml";

export async function importFeed(
  root: string,
  input: Input,
  { base, onProgress }: ImportOptions,
): Promise<ImportResult> {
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
