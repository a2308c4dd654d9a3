import { type Href, isExternal, rootFrom, type SitePath } from "@mismiy/core";
import type { Address } from "@mismiy/core/internal";
import { scanAttributedTags } from "./attributed-tags.ts";
import { escapeHtml } from "./escape.ts";
import { type Attribute, applyEdits, type Edit } from "./tags.ts";

const URL_ATTRIBUTES = new Set([
  "href",
  "src",
  "poster",
  "cite",
  "action",
  "formaction",
  "longdesc",
  "background",
  "xlink:href",
]);
// It is tried at each "=", which is many times faster than looking for the attributes' names.
const MAY_BE_LOCAL =
  /=(?:(?!"https?:)(?<=(?:href|src|poster|cite|action|data|longdesc|background|style)\s*=)|(?<=srcset\s*=))/iy;
// HTML's "parse a srcset attribute": a URL runs to the next space, so it may hold commas.
const SRCSET_CANDIDATE = /([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)/g;
const CSS_URL = /(url\(\s*["']?)((?<=")[^"]+|(?<=')[^']+|[^"'()\s]+)/gi;

/** Replaces each URL in `html` that has no scheme. Text, code and comments are left alone. */
export function rewriteUrls(html: string, rewrite: (url: string) => string): string {
  if (!mayHaveLocalUrl(html)) return html;
  const local = (url: string): string => (/^[a-z][a-z0-9+.-]*:/i.test(url) ? url : rewrite(url));
  const edits: Edit[] = [];
  scanAttributedTags(html, ({ name: tag, attributes }) => {
    for (const attribute of attributes) {
      const value = mapUrls(tag, attribute, local);
      if (value !== attribute.value) edits.push({ ...attribute, text: `${attribute.name}="${escapeHtml(value)}"` });
    }
  });
  return applyEdits(html, edits);
}

/** Most posts have only absolute links, and can skip the tokenizer. */
function mayHaveLocalUrl(html: string): boolean {
  for (let at = html.indexOf("="); at !== -1; at = html.indexOf("=", at + 1)) {
    MAY_BE_LOCAL.lastIndex = at;
    if (MAY_BE_LOCAL.test(html)) return true;
  }
  return false;
}

function mapUrls(tag: string, { name, value }: Attribute, map: (url: string) => string): string {
  // An SVG shape is drawn from the same markup, wherever that is shown.
  if (tag === "use" && value.startsWith("#")) return value;
  if (URL_ATTRIBUTES.has(name) || (name === "data" && tag === "object"))
    return value.trim() === "" && name !== "href" ? value : map(value.trim());
  if (name.endsWith("srcset"))
    return value.replace(SRCSET_CANDIDATE, (_, url: string, rest: string) => map(url) + rest);
  if (name === "style")
    return value.replace(CSS_URL, (all, open: string, url: string) => (url[0] === "#" ? all : open + map(url)));
  return value;
}

/** Every distinct URL in `html` that may lead into the site, and the ids that a link to it can end in. */
export function findLinks(html: string): { urls: string[]; anchors: Set<string> } {
  const urls = new Set<string>();
  const anchors = new Set<string>();
  scanAttributedTags(html, ({ name: tag, attributes }) => {
    for (const attribute of attributes) {
      if (attribute.name === "id" || (attribute.name === "name" && tag === "a")) anchors.add(attribute.value);
      mapUrls(tag, attribute, (url) => {
        if (tag !== "base") urls.add(url);
        return url;
      });
    }
  });
  return { urls: [...urls], anchors };
}

/** The distinct references in `html` to other files of the site. */
export function localReferences(html: string): string[] {
  const found = new Set<string>();
  rewriteUrls(html, (url) => {
    if (/^[^#?]/.test(url) && !isExternal(url)) found.add(url);
    return url;
  });
  return [...found];
}

/** A reference written on the page `from`, changed so that it leads to the same place from the page `to`. */
export function rebaseReference(reference: string, from: Address, to: SitePath): Href {
  if (from.path === to || reference.startsWith("/") || isExternal(reference)) return reference as Href;
  const own = from.href;
  if (!/^[^#?]/.test(reference)) return (rootFrom(to) + own + reference) as Href;
  const folders = own.split("/").slice(0, -1);
  let rest = reference.replace(/^(?:\.\/)+(?=[^/:?#]+(?:[/?#]|$))/, "");
  for (; rest.startsWith("../") && rest.length > 3 && folders.length > 0; folders.pop()) rest = rest.slice(3);
  return (rootFrom(to) + [...folders, rest].join("/")) as Href;
}
