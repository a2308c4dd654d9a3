// What sibling packages need from this one. It may change in any release.
export { isTagUri } from "./syntax/tag-uri.ts";
