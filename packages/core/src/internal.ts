// For Mismiy's other packages. Anything here may change in any release.
export { type Address, absoluteUrl, documentAddress, fileAddress, listAddress, relativeLink } from "./addresses.ts";
export type { AddressedDocument } from "./document.ts";
export { type FoundFile, findFiles } from "./files.ts";
export { foldersAbove, foldPath } from "./urls.ts";
