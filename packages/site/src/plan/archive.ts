import { type Address, listAddress } from "@mismiy/core/internal";
import type { SiteSettings } from "../sources/settings.ts";
import type { PlanContext } from "./context.ts";
import type { Output } from "./output.ts";
import type { PageData, PageMaker } from "./pages.ts";

export function archiveAddresses({ archive, linkStyle }: SiteSettings): { posts: Address; tags: Address } | null {
  return archive ? { posts: listAddress("archive", linkStyle), tags: listAddress("tags", linkStyle) } : null;
}

/** With `archive` on: a page of every post by year and month, and a page of all tags. */
export function planArchive({ settings }: PlanContext, page: PageMaker): Output<PageData>[] {
  const addresses = archiveAddresses(settings);
  if (!addresses) return [];
  return [
    page("archive.html", addresses.posts, "the archive", (views) => views.archive(addresses.posts)),
    page("tag-index.html", addresses.tags, "the page of all tags", (views) => views.titled(addresses.tags, "tags")),
  ];
}
