import type { OldDocument, OldList } from "../../old-blog.ts";
import { lookUp, toText } from "../nunjucks/evaluate.ts";
import type { Template } from "./cascade.ts";
import type { Config } from "./config.ts";
import { toPage } from "./page.ts";

/** The addresses that a template of lists made: one for each tag, or one for each page of posts. */
export function listsOf(template: Template, documents: readonly OldDocument[], config: Config): OldList[] {
  const { pagination } = template.data;
  const urlWith = (values: object): string | null => {
    const page = toPage({ ...template, data: { ...template.data, ...values } }, config);
    return page.isUrlGuessed ? null : page.url;
  };
  const over = toText(lookUp(pagination, "data")) ?? "";
  const alias = toText(lookUp(pagination, "alias"));
  const size = Number(lookUp(pagination, "size")) || 1;
  const posts = documents.filter(({ kind, isDraft }) => kind === "post" && !isDraft);
  if (alias && size === 1 && /^collections(?:$|\..*(?:tag|categor))/i.test(over)) {
    const tags = [...new Set(posts.flatMap(({ tags }) => tags))];
    const lists = tags.flatMap((tag) => ({ path: urlWith({ [alias]: tag }) ?? "", tag }));
    return lists.filter(({ path }) => path !== "" && !/\/\/|\.xml$/.test(path));
  }
  const count = over.startsWith("collections.") && size > 1 ? Math.ceil(posts.length / size) : pagination ? 0 : 1;
  return Array.from({ length: count }).flatMap((_, pageNumber) => {
    const url = urlWith({ pagination: { pageNumber } });
    const path = url && pageNumber > 0 && !template.data.permalink ? `${url}${pageNumber}/` : url;
    return path && path !== "/" && /(?:\/|\.html)$/.test(path) && path !== "/404.html" ? { path } : [];
  });
}
