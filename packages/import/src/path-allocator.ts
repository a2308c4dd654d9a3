import { existsSync } from "node:fs";
import { join } from "node:path";
import { aliasPath, percentDecode } from "@mismiy/core";
import type { Inventory } from "@mismiy/site";
import type { Item } from "./item.ts";
import { slugOf } from "./source-text.ts";

/** Gives items their files and aliases, so that none clashes with another or with what the site already has. */
export class PathAllocator {
  readonly #root: string;
  readonly #titles: ReadonlyMap<string, string | null>;
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();

  constructor(root: string, { articles, paths }: Inventory) {
    this.#root = root;
    this.#titles = new Map(articles.map(({ file, title, hasOwnId }) => [file, hasOwnId ? null : title]));
    this.#taken = new Set([...paths, "index.html", "404.html"].map(key));
  }

  /** `alreadyExists` means that the file seems to be this very item, edited until its id is gone. */
  fileFor(item: Item, title: string): { file: string; alreadyExists: boolean } {
    const lastPart = pathOf(item.address?.includes("?") ? undefined : item.address)
      ?.replace(/(?:\/index)?\.\w+$|\/+$/, "")
      .replace(/.*\//, "");
    const words = [item.slug, /^\d*$/.test(lastPart ?? "") ? "" : lastPart].map((it) => percentDecode(it ?? ""));
    // A slug has only letters, digits and hyphens, so no name in a feed can lead to another folder.
    const slug =
      [...words, title].map((text) => slugOf(text.replace(/^\d{4}-\d\d-\d\d-/, ""))).find(Boolean) ?? "untitled";
    const stem = item.kind === "post" && item.published ? `${item.published.slice(0, 10)}-${slug}` : slug;
    for (let count = (this.#counts.get(stem) ?? 0) + 1; ; count++) {
      this.#counts.set(stem, count);
      const name = count === 1 ? stem : `${stem}-${count}`;
      const file = `${item.kind}s/${name}.md`;
      const other = this.#titles.get(file);
      if (existsSync(join(this.#root, file)) && (other === undefined || (other === title && item.kind === "post")))
        return { file, alreadyExists: true };
      if (this.#claim(`${name}.html`)) return { file, alreadyExists: false };
    }
  }

  /** Null if the address cannot be a page of its own in the site. Call it once every file has been given out. */
  aliasFor({ address }: Item, file: string, siteUrl: string | null): string | null {
    const written = pathOf(address);
    const path = written && !address?.includes("?") ? aliasPath(written, siteUrl) : null;
    if (!written || !path || path.split("/").some((part) => Buffer.byteLength(part) > 250)) return null;
    return path === file.replace(/^\w+\/(.*)\.md$/, "$1.html") || this.#claim(path) ? written : null;
  }

  #claim(path: string): boolean {
    if (this.#taken.has(key(path))) return false;
    this.#taken.add(key(path));
    return true;
  }
}

function pathOf(address: string | undefined): string | undefined {
  return address && URL.canParse(address, "https://x.invalid")
    ? new URL(address, "https://x.invalid").pathname
    : undefined;
}

function key(path: string): string {
  return path.normalize().toLowerCase();
}
