import { readDocument } from "../src/document.ts";
import { syntax } from "./feed-syntax.js";
import { reporting } from "./problems.js";

/** Reads `text` as the file `a.md`. The result has the document's keys, its Markdown and its problems. */
export function readPost(text, { name = "a", siteUrl = null, ...settings } = {}) {
  const folder = { path: "posts", kind: "post", zone: "UTC", setsZone: false, authors: [], ...settings };
  const { result, ...reported } = reporting((report) =>
    readDocument({ text, file: "a.md", name, folder, siteUrl, syntax }, report),
  );
  return { ...result?.document, ...result, ...reported };
}

/** Reads a post whose first line is a title, and whose metadata goes on with `lines`. */
export function readKeys(lines, options) {
  return readPost(`title: T\n${lines}\n\nText`, options);
}
