export { type ImportOptions, type ImportResult, importBlog } from "./import-blog.ts";
