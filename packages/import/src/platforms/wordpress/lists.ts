import { formatMoment, percentDecode } from "@mismiy/core";
import type { ParsedEntry, ParsedFeed } from "@mismiy/feeds";
import type { OldDocument, OldList } from "../../old-blog.ts";
import { elementsNamed, textIn } from "../feed/elements.ts";
import { decoded, WP } from "./items.ts";

/** An export does not have the blog's own setting, so this is WordPress's default. */
const PAGE_SIZE = 10;

/** The archives that WordPress makes of these published posts, at their default addresses. */
export function listsOf(feed: ParsedFeed, posts: readonly (readonly [ParsedEntry, OldDocument])[]): OldList[] {
  const parents = new Map(
    elementsNamed(feed.extensions, "category", WP).map(({ children }) => [
      textIn(children, "category_nicename"),
      textIn(children, "category_parent"),
    ]),
  );
  const lists = new Map<string, { tag: string | undefined; size: number }>();
  for (const [entry, { published }] of posts) {
    const own = new Map<string, string | undefined>([["/", undefined]]);
    for (const element of elementsNamed(entry.extensions, "category")) {
      const { domain, nicename } = element.attributes ?? {};
      if (!nicename) continue;
      const tag = decoded(textIn([element], "category"));
      if (domain === "post_tag" || domain === "tag") own.set(`/tag/${nicename}/`, tag);
      if (domain !== "category") continue;
      // A set stops at a category that is its own ancestor.
      const line = new Set([String(nicename)]);
      for (const slug of line) if (parents.get(slug)) line.add(parents.get(slug) ?? "");
      own.set(`/category/${[...line].reverse().join("/")}/`, tag);
    }
    for (const { name } of entry.authors) {
      // A login may be an e-mail address, which must not be published.
      if (/^[\w .-]+$/.test(name)) own.set(`/author/${name.toLowerCase().replace(/[ .]+/g, "-")}/`, undefined);
    }
    const [year, month] = published ? formatMoment(published).split("-") : [];
    if (year) own.set(`/${year}/`, undefined).set(`/${year}/${month}/`, undefined);
    for (const [path, tag] of own) lists.set(path, { tag, size: (lists.get(path)?.size ?? 0) + 1 });
  }
  const pages = [...lists].flatMap(([path, { tag, size }]) =>
    Array.from({ length: Math.ceil(size / PAGE_SIZE) }, (_, at) => ({
      path: percentDecode(at === 0 ? path : `${path}page/${at + 1}/`),
      tag,
    })),
  );
  return pages.filter(({ path }) => path !== "/");
}
