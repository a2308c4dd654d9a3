import {
  attributeOf,
  createElement,
  createText,
  type HtmlElement,
  type HtmlNode,
  hasDescendant,
  hasOnly,
  holdsRawText,
  isBlock,
  isElement,
  isSpace,
  isText,
  keepsSpaces,
  withoutSpaces,
} from "./tree.ts";

const KEEPS_ITS_LINES = /^(?:video|audio|object|picture|select|svg|math)$/;
const HOLDS_NO_WORDS = /^(?:ul|ol|dl|table|thead|tbody|tfoot|tr|colgroup|figure)$/;
const PLAIN_FIGURE_CLASS = /^(?:size-\w+|align(?:center|none|wide|full)|kg-card|kg-image-card|)$/;

/** Turns line breaks between words into `<br>`, as WordPress does when it shows a post. */
export function markLineBreaks(parent: HtmlElement): void {
  for (const node of parent.childNodes) {
    if (isElement(node) && !KEEPS_ITS_LINES.test(node.nodeName) && !keepsSpaces(node) && !holdsRawText(node))
      markLineBreaks(node);
  }
  if (!parent.childNodes.some(hasLineBreak) || HOLDS_NO_WORDS.test(parent.nodeName)) return;
  const isEdge = (sibling: HtmlNode | undefined): boolean =>
    sibling ? isBlock(sibling) : isBlock(parent) || /^(?:body|t[dh])$/.test(parent.nodeName);
  parent.childNodes = parent.childNodes.flatMap((node, at, siblings) => {
    if (!isText(node) || !hasLineBreak(node)) return node;
    const lines = node.value.split("\n").map(createText);
    const startsLine = isEdge(siblings[at - 1]) || siblings[at - 1]?.nodeName === "br";
    const start = startsLine ? lines.findIndex((line) => !isSpace(line)) : 0;
    const end = isEdge(siblings[at + 1]) ? lines.findLastIndex((line) => !isSpace(line)) + 1 : lines.length;
    if (start < 0) return [];
    return lines
      .slice(start, end)
      .flatMap((line, index) => (index > 0 ? [createElement("br"), line] : line))
      .filter((it) => !isText(it) || it.value !== "");
  });
}

function hasLineBreak(node: HtmlNode): boolean {
  return isText(node) && node.value.includes("\n");
}

/** The blocks of a post. Loose words become paragraphs, which two `<br>`s in a row divide. */
export function blocksOf(parent: HtmlElement, blocks: HtmlNode[] = []): HtmlNode[] {
  let run: HtmlNode[] = [];
  const isContent = (node: HtmlNode): boolean => node.nodeName !== "br" && !isSpace(node);
  const endRun = (): void => {
    const start = run.findIndex(isContent);
    if (start >= 0) blocks.push(wrap(run.slice(start, run.findLastIndex(isContent) + 1)));
    run = [];
  };

  for (const node of parent.childNodes) {
    const isSecondBreak = node.nodeName === "br" && run.findLast((it) => !isSpace(it))?.nodeName === "br";
    if (isBlock(node) || isSecondBreak) endRun();
    if (!isBlock(node)) run.push(node);
    else if (isElement(node) && isMereWrapper(node)) blocksOf(node, blocks);
    else if (!isEmptyParagraph(node)) blocks.push(node);
  }
  endRun();
  return blocks;
}

/** The blocks of a list item or a quotation. Each run of loose words is one paragraph. */
export function innerBlocksOf(parent: HtmlElement): HtmlNode[] {
  const blocks: HtmlNode[] = [];
  let run: HtmlNode[] = [];
  const endRun = (): void => {
    if (!run.every(isSpace)) blocks.push(createElement("p", run));
    run = [];
  };
  for (const node of parent.childNodes) {
    if (isBlock(node)) endRun();
    if (!isBlock(node)) run.push(node);
    else if (!isEmptyParagraph(node)) blocks.push(node);
  }
  endRun();
  return blocks;
}

/** A block inside a link, for example, would end a paragraph, so such a run goes in a `<div>`. */
function wrap(run: HtmlNode[]): HtmlElement {
  const paragraph = createElement("p", run);
  const hasBlock = hasDescendant(paragraph, (node) => isElement(node) && isBlock(node));
  return hasBlock ? createElement("div", run) : paragraph;
}

function isEmptyParagraph(node: HtmlNode): boolean {
  return isElement(node) && node.nodeName === "p" && hasOnly(node) && node.childNodes.every(isSpace);
}

/** A bare `<div>`, or a `<figure>` that adds nothing to the one picture or table in it. */
function isMereWrapper(element: HtmlElement): boolean {
  if (element.nodeName === "div") return hasOnly(element);
  if (element.nodeName !== "figure" || !hasOnly(element, "class")) return false;
  const classes = (attributeOf(element, "class") ?? "").split(" ");
  const [only, ...others] = withoutSpaces(element.childNodes);
  return (
    others.length === 0 &&
    /^(?:img|a|table)$/.test(only?.nodeName ?? "") &&
    classes.every((name) => PLAIN_FIGURE_CLASS.test(name))
  );
}
