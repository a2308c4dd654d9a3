import type { MarkdownIt } from "markdown-it";

const PLAIN = /^https?:\/\/[a-z\d][a-z\d.-]{0,61}[a-z\d](?:\/[\w./~+,=&?#-]*)?$/;

/** Most links have nothing in them to encode, and need not be taken apart to find that out. */
export function plainLinks(markdownIt: MarkdownIt): void {
  const normalize = markdownIt.normalizeLink.bind(markdownIt);
  markdownIt.normalizeLink = (url) => (PLAIN.test(url) ? url : normalize(url));
}
