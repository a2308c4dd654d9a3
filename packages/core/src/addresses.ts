import { type Href, hrefOf, rootFrom, type SitePath } from "./urls.ts";

/** Where a page is published. It is worked out once, here, and everything that links to the page uses it. */
export interface Address {
  /** The file that holds the page. */
  readonly path: SitePath;
  /** The link to it from the site's root. */
  readonly href: Href;
}

/** The address of a file that is linked to by its own path, such as a feed or a picture. */
export function fileAddress(path: SitePath): Address {
  return { path, href: hrefOf(path) };
}

/** The address of the post or page with this name. */
export function documentAddress(name: string): Address {
  return fileAddress(`${name}.html` as SitePath);
}

/** The address of one page of a list. `name` is `index` or a tag set's name, and `number` counts from 1. */
export function listAddress(name: string, number = 1): Address {
  return documentAddress(number === 1 ? name : `${name}-${number}`);
}

/** The link to `target` that works in the file at `from`. */
export function relativeLink(from: SitePath, target: Address): Href {
  return (rootFrom(from) + target.href) as Href;
}

/** The full URL of `target`. The home page's is the site's own. */
export function absoluteUrl(siteUrl: string, target: Address): string {
  return target.path === "index.html" ? siteUrl : siteUrl + target.href;
}
