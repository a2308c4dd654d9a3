import { posix } from "node:path";
import { basePathOf, type Document, isExternal, percentDecode, type SitePath, splitReference } from "@mismiy/core";
import { type Address, absoluteUrl, documentAddress, relativeLink } from "@mismiy/core/internal";

/** The link to `target` for use in the file at `from`. It is absolute if the site has a url. */
export function linkTo(target: Address, from: SitePath, siteUrl: string | null): string {
  return siteUrl === null ? relativeLink(from, target) : absoluteUrl(siteUrl, target);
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

/** Where the document's page would be with no `permalink` pattern. Its relative links are written from there. */
export function sourcePlaceOf({ name }: Document): SitePath {
  return documentAddress(name).path;
}
