export const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
export const ENDED_BY_SIBLING = /^(?:p|li|dt|dd|td|th|option)$/;

const BLOCKS =
  "address|article|aside|blockquote|center|details|dialog|div|dd|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|" +
  "header|hgroup|hr|li|main|menu|nav|ol|p|pre|search|section|summary|table|ul";

/** The elements whose start tag ends a paragraph when a browser parses it. */
export const BLOCK = new RegExp(`^(?:${BLOCKS})$`);
const BLOCK_TAG = new RegExp(`<(?:${BLOCKS})[\\s/>{]`, "i");

export function hasBlock(html: string): boolean {
  return BLOCK_TAG.test(html);
}
