import { posix } from "node:path";
import { basePathOf, hrefFrom, hrefOf, isExternal, percentDecode, type SitePath, splitReference } from "@mismiy/core";

/** The address of `target` for use in the file at `from`: absolute if the site has a url. */
export function addressOf(target: SitePath, from: SitePath, siteUrl: string | null): string {
  if (siteUrl === null) return hrefFrom(from, target);
  return target === "index.html" ? siteUrl : siteUrl + hrefOf(target);
}

/** The decoded path in the site that a reference on `page` leads to; null if it leads elsewhere. It may be a folder. */
export function targetOf(reference: string, page: SitePath, siteUrl: string | null): string | null {
  if (isExternal(reference)) {
    if (siteUrl === null || !`${reference}/`.startsWith(siteUrl)) return null;
    return splitReference(reference.slice(siteUrl.length)).path;
  }
  const { path } = splitReference(reference);
  if (path === "") return page;
  const base = percentDecode(basePathOf(siteUrl));
  const joined = path.startsWith("/") ? posix.normalize(path) : posix.join(base, posix.dirname(page), path);
  return `${joined}/`.startsWith(base) ? joined.slice(base.length) : null;
}
