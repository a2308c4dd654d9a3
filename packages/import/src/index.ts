export { importBlog } from "./import-blog.ts";
export type { ImportOptions, ImportProgress, ImportResult } from "./options.ts";
