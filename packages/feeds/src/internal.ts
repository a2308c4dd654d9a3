// What sibling packages need from this one. It may change in any release.
export { isUrl } from "./load/load.ts";
export { sourceIdOf, writeWithIds } from "./write/with-ids.ts";
