import { percentDecode } from "@mismiy/core";
import type { MediaSources } from "../old-blog.ts";
import { fileSuffixOf } from "./file-types.ts";
import type { Reference } from "./references.ts";

/** A file on the old site or on its platform's hosts. */
export interface RemoteFile {
  /** The same for all the URLs that lead to this file. */
  readonly key: string;
  readonly url: URL;
  /** Its decoded path from the old site's root, if it is the blog's own and the new site can publish it there. */
  readonly ownPath: string | null;
}

/** A name that is hidden, leads to another folder, is skipped by a build, or cannot be stored on every system. */
const UNSAFE_NAME = /^$|^[.#]|[. ~]$|[\\:*?"<>|\p{Cc}\uFFFD]|^node_modules$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/iu;

/** Makes the function that gives a reference's file, or null if it leads to a page, to another site, or to a file beside the post. */
export function remoteFileFinder({ siteUrls, hosts }: MediaSources): (reference: Reference) => RemoteFile | null {
  const sites = siteUrls.filter((url) => URL.canParse(url)).map((url) => new URL(url));
  return (reference) => remoteFileOf(reference, sites, hosts);
}

function remoteFileOf(
  { url: written, isEmbedded }: Reference,
  sites: readonly URL[],
  hosts: RegExp | null,
): RemoteFile | null {
  const base = sites[0]?.href ?? (written.startsWith("//") ? "https://unused.invalid/" : undefined);
  if (!/^(?:https?:\/)?\//i.test(written) || !URL.canParse(written, base)) return null;
  const url = new URL(written, base);
  const site = sites.find((it) => withoutWww(it) === withoutWww(url) && url.pathname.startsWith(it.pathname));
  if (!site && (hosts === null || url.hostname.search(hosts) < 0)) return null;
  url.hash = "";
  const path = percentDecode(url.pathname);
  const hasFileSuffix = fileSuffixOf(path) !== null;

  if (site && (hasFileSuffix || isEmbedded)) {
    const ownPath = percentDecode(url.pathname.slice(site.pathname.length)).normalize();
    const isSafe = ownPath.split("/").every((name) => !UNSAFE_NAME.test(name) && Buffer.byteLength(name) <= 255);
    return hasFileSuffix && isSafe ? { key: ownPath, url, ownPath } : { key: url.href, url, ownPath: null };
  }
  // Platforms' hosts also keep full-size pictures under names that have no suffix.
  const isFile = hasFileSuffix || isEmbedded || !/\/$|\.(?:html?|php)$/i.test(path);
  return !site && isFile ? { key: url.href, url, ownPath: null } : null;
}

function withoutWww({ host }: URL): string {
  return host.replace(/^www\./, "");
}
