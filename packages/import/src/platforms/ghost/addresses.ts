import { formatMoment, type Moment } from "@mismiy/core";
import { parseDocument } from "yaml";
import type { OldList, OldPath } from "../../old-blog.ts";
import { asFields, asText } from "../loose-values.ts";
import type { ExportFiles } from "../platform.ts";

/** The pattern in routes.yaml, which took the place of the `permalinks` setting in Ghost 2. Empty if there is none. */
export async function patternInRoutes(files: ExportFiles): Promise<string> {
  const name = files.names.find((it) => /(?:^|\/)routes\.yaml$/.test(it));
  if (name === undefined) return "";
  const routes = parseDocument((await files.read(name)).toString());
  const collections = Object.values(
    asFields(routes.errors.length > 0 ? null : asFields(routes.toJS()).collections),
  ).map(asFields);
  return asText(collections.find(({ filter }) => !filter)?.permalink);
}

/** Fills a pattern such as `/:year/:slug/` or `/{primary_tag}/{slug}/`. */
export function fillPermalink(
  pattern: string,
  published: Moment | undefined,
  parts: Readonly<Record<string, string>>,
): OldPath {
  const [year, month, day] = published ? formatMoment(published).slice(0, 10).split("-") : [];
  const values = new Map(Object.entries({ ...parts, year, month, day }));
  return pattern.replace(/:(\w+)|\{(\w+)\}/g, (_, old, current) => values.get(old ?? current) ?? "");
}

/** A list's first page, and its later ones. */
export function pagesOfList(path: OldPath, posts: number, pageSize: number, tag?: string): OldList[] {
  const pages = Array.from({ length: Math.ceil(posts / pageSize) }, (_, at) =>
    at === 0 ? path : `${path}page/${at + 1}/`,
  );
  return pages.filter((page) => page !== "/").map((page) => ({ path: page, tag }));
}
