import type { ParsedFeed } from "@mismiy/feeds";

/** Whether the feed is a WordPress or Blogger export, or has drafts as those do. */
export function isExport({ extensions, entries }: ParsedFeed): boolean {
  const isMark = ({ name }: { name: string }): boolean => /:wxr_version$|^app:control$|^blogger:status$/.test(name);
  return extensions.some(isMark) || entries.some((entry) => entry.extensions.some(isMark));
}
