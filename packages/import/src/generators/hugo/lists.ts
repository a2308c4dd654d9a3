// Names the list pages that Hugo makes for sections, taxonomies and their later pages.
import type { Values } from "@mismiy/core";
import type { OldList } from "../../old-blog.ts";
import { asMap, asText } from "../data-files.ts";
import { pathOf, termPath } from "./addresses.ts";
import { type Language, texts } from "./config.ts";
import { logicalPath, type Page } from "./content.ts";
import { taxonomiesOf } from "./documents.ts";
import type { ListPage } from "./feeds.ts";

export interface List extends ListPage {
  readonly tag?: string | undefined;
  readonly pages: Page[];
}

export function pageSizeOf(config: Values): number | undefined {
  return Number(asMap(config.pagination).pagersize ?? config.paginate) || undefined;
}

/** The home page comes first. `pages` are the published ones. */
export function listsOf(language: Language, pages: readonly Page[]): List[] {
  const own = pages.filter((page) => page.language === language);
  const branches = new Map(own.filter(({ role }) => role === "branch").map((page) => [logicalPath(page), page]));
  const home = `${language.prefix}/`;
  const lists = new Map<string, List>();
  const listAt = (path: string, details: Pick<List, "kind" | "tag" | "outputs">): List => {
    const list = lists.get(path) ?? { language, path, pages: [], ...details };
    lists.set(path, list);
    return list;
  };
  const everything = listAt(home, { kind: "home", outputs: branches.get("/")?.metadata.outputs });
  for (const page of own.filter(({ role }) => role !== "branch")) {
    everything.pages.push(page);
    for (const sections of page.sections.length > 1 ? [page.sections.slice(0, 1), page.sections] : [page.sections]) {
      const name = sections.at(-1);
      if (name === undefined) continue;
      const implied: Page = {
        ...page,
        role: "branch",
        name,
        folders: sections.slice(0, -1),
        metadata: { title: name },
      };
      const section = branches.get(logicalPath(implied)) ?? implied;
      listAt(pathOf(section), { kind: "section", outputs: section.metadata.outputs }).pages.push(page);
    }
    for (const taxonomy of taxonomiesOf(language.config)) {
      for (const tag of texts(page.metadata[taxonomy])) {
        listAt(termPath(language, taxonomy), { kind: "term", outputs: [] });
        listAt(termPath(language, taxonomy, tag), { kind: "term", tag }).pages.push(page);
      }
    }
  }
  return [...lists.values()];
}

/** A list's own address, and those of its numbered pages. */
export function addressesOf({ language: { config }, path, tag, pages }: List): OldList[] {
  const word = asText(asMap(config.pagination).path) ?? asText(config.paginatepath) ?? "page";
  const count = Math.ceil(pages.length / Math.max(1, pageSizeOf(config) ?? 10));
  const base = path.replace(/\.html$/, "/");
  const ending = config.uglyurls === true ? ".html" : "/";
  const later = Array.from({ length: Math.max(0, count - 1) }, (_, index) => `${base}${word}/${index + 2}${ending}`);
  return [path, ...later].map((address) => ({ path: address, tag }));
}
