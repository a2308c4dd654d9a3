import { isMetaFile } from "@mismiy/core";
import { type ParsedFeed, removeDuplicates } from "@mismiy/feeds";
import { describeSite, readInventory } from "@mismiy/site";
import type { Run } from "../command.ts";
import { createFile } from "../create-file.ts";
import { isExport, printRepairs, readInput } from "../feed/input.ts";
import { readBlogger } from "../import/blogger.ts";
import { type Item, itemOf, pageAddress } from "../import/item.ts";
import { Places } from "../import/places.ts";
import { settingsOf, sourceOf, titleOf } from "../import/source.ts";
import { MarkdownWriter } from "../import/to-markdown.ts";
import { wordPressReader } from "../import/wordpress.ts";
import { namesInPosts } from "../posts-folder.ts";
import type { Terminal } from "../terminal.ts";
import { counted } from "../wording.ts";

export const run: Run = async (call, terminal) => {
  const [input = "-"] = call.operands;
  const loaded = await readInput(input, call, { history: true });
  // An export breaks many small rules of its format, to no harm.
  const quiet = isExport(loaded.feed);
  printRepairs({ ...loaded, warnings: loaded.warnings.filter(({ incomplete }) => incomplete || !quiet) }, terminal);
  const feed = removeDuplicates(loaded.feed);
  const readWordPress = wordPressReader(feed);
  const all = feed.entries.map((entry) => readBlogger(readWordPress(itemOf(entry, feed), entry), entry));
  const items = all.filter(({ kind }) => kind === "post" || kind === "page");

  createSettings(feed, terminal);
  const { url } = describeSite();
  const inventory = await readInventory();
  const known = new Set(inventory.articles.map(({ id }) => id));
  const places = new Places(inventory);
  const placed = items
    .filter(({ id }) => !known.has(id))
    .map((item) => ({ item, ...places.fileFor(item, titleOf(item)) }));

  const writer = new MarkdownWriter();
  const imported: Item[] = [];
  let unredirected = 0;
  for (const [done, { item, file, isThere }] of placed.entries()) {
    terminal.progress({ stage: "writing", done, total: placed.length });
    const isOwn = isOnSite(item, feed);
    const alias = isOwn && !isThere ? places.aliasFor(item, file, url) : null;
    if (isThere || !createFile(file, await sourceOf(item, alias, writer))) {
      terminal.warn(
        file,
        `The file is already there, so the entry ${item.id} was not imported.`,
        "If it is another post, rename it and import again.",
      );
      continue;
    }
    imported.push(item);
    if (isOwn && !alias && !item.isDraft) unredirected++;
  }

  const newIds = imported.filter(({ hasNewId }) => hasNewId).length;
  if (newIds > 0) {
    terminal.warn(
      input,
      `${counted(newIds, "entry", "entries")} had an id that Atom does not allow, and now has another.`,
      "Readers that go by the id alone will show them once more.",
    );
  }
  if (unredirected > 0) {
    terminal.warn(
      input,
      `No alias was made for ${counted(unredirected, "old address", "old addresses")}, as each has a query or is taken.`,
      "Redirect them on your web server.",
    );
  }
  terminal.news(summaryOf(all, items, imported));
  return loaded.warnings.some(({ incomplete, severity }) => incomplete && severity === "error") ? 1 : 0;
};

function createSettings(feed: ParsedFeed, terminal: Terminal): void {
  const present = namesInPosts();
  if (present.some(isMetaFile)) return;
  // The ids of posts that are already there come from the feed id that the site has had so far.
  const id = present.length > 0 ? describeSite().feedId : feed.id;
  if (createFile("posts/META.yaml", settingsOf({ ...feed, id }))) terminal.news("Created posts/META.yaml");
}

/** A link blog's entries lead to other people's pages, which are not this site's to redirect. */
function isOnSite({ address }: Item, feed: ParsedFeed): boolean {
  const [own, site] = [address, pageAddress(feed)].map((url) =>
    url && URL.canParse(url) ? new URL(url).hostname.replace(/^www\./, "") : null,
  );
  return address !== undefined && (own === null || site === null || own === site);
}

function summaryOf(all: readonly Item[], wanted: readonly Item[], imported: readonly Item[]): string {
  const count = (items: readonly Item[], kind: string): string =>
    counted(items.filter((item) => item.kind === kind).length, kind);
  const drafts = imported.filter(({ isDraft, published, kind }) => isDraft || (kind === "post" && !published)).length;
  const others = [...new Set(all.map(({ kind }) => kind))].filter((kind) => kind !== "post" && kind !== "page");
  return [
    `Imported ${count(imported, "post")} and ${count(imported, "page")}${drafts > 0 ? `, ${drafts} of them as drafts` : ""}.`,
    wanted.length > imported.length && `Already here: ${(wanted.length - imported.length).toLocaleString("en")}.`,
    others.length > 0 && `Left out: ${others.map((kind) => count(all, kind)).join(", ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
