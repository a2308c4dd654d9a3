// The published types describe an older markdown-it.
declare module "markdown-it-footnote" {
  import type { MarkdownIt } from "markdown-it";

  export default function footnotes(markdownIt: MarkdownIt): void;
}
