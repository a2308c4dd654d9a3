export { importBlog } from "./import-blog.ts";
export type { ImportOptions, ImportResult } from "./options.ts";
