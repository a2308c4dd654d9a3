import { defaultTreeAdapter, html as names, parse, type DefaultTreeAdapterTypes as Tree } from "parse5";

export type HtmlNode = Tree.ChildNode;
export type HtmlElement = Tree.Element;
export type Attribute = HtmlElement["attrs"][number];

/** The parser's time grows with the square of the depth, and the code that walks the tree is recursive. */
const MAX_DEPTH = 256;

/** Each of these also starts an HTML block in Markdown (CommonMark §4.6). */
const BLOCKS = new Set(
  `address article aside blockquote center dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3
  h4 h5 h6 header hr iframe li main menu nav ol p pre script search section style summary table ul #comment`.split(
    /\s+/,
  ),
);

class TooDeep extends Error {}

/** Parsing is synchronous, so one adapter and one count serve every call. */
let depth = 0;
const treeAdapter = {
  ...defaultTreeAdapter,
  onItemPush(): void {
    if (++depth > MAX_DEPTH) throw new TooDeep();
  },
  onItemPop(): void {
    depth--;
  },
};

/** Reads HTML as a browser would in a page's body. Gives null if elements nest deeper than `MAX_DEPTH`. */
export function parseHtml(html: string): HtmlElement | null {
  depth = 0;
  try {
    // `parseFragment` moves the top-level nodes one at a time, which takes quadratic time in a long post.
    const page = parse(`<!doctype html><body>${html}`, { treeAdapter }).childNodes[1] as HtmlElement;
    return page.childNodes[1] as HtmlElement;
  } catch (error) {
    if (error instanceof TooDeep) return null;
    throw error;
  }
}

export function createElement(name: string, children: HtmlNode[] = []): HtmlElement {
  const element = defaultTreeAdapter.createElement(name, names.NS.HTML, []);
  element.childNodes = children;
  return element;
}

export function createText(value: string): HtmlNode {
  return defaultTreeAdapter.createTextNode(value);
}

export function isElement(node: HtmlNode): node is HtmlElement {
  return "tagName" in node;
}

export function isText(node: HtmlNode | undefined): node is Tree.TextNode {
  return node?.nodeName === "#text";
}

export function isComment(node: HtmlNode): node is Tree.CommentNode {
  return node.nodeName === "#comment";
}

export function isSpace(node: HtmlNode | undefined): boolean {
  return isText(node) && !/[^ \t\n\r\f]/.test(node.value);
}

export function isBlock(node: HtmlNode): boolean {
  return BLOCKS.has(node.nodeName);
}

export function isHeading(node: HtmlNode): boolean {
  return /^h[1-6]$/.test(node.nodeName);
}

/** Its content is not HTML, so character references mean nothing in it. */
export function holdsRawText({ nodeName, namespaceURI }: HtmlElement): boolean {
  return /^(?:script|style|iframe|noscript|noembed|noframes|xmp)$/.test(nodeName) && namespaceURI === names.NS.HTML;
}

export function keepsSpaces(element: HtmlElement): boolean {
  return (
    /^(?:pre|textarea|listing)$/.test(element.nodeName) ||
    /white-space: *(?:pre|break)/i.test(attributeOf(element, "style") ?? "")
  );
}

export function attributeOf({ attrs }: HtmlElement, name: string): string | undefined {
  return attrs.find((attribute) => attribute.name === name)?.value;
}

export function setAttribute(element: HtmlElement, name: string, value: string): void {
  const attribute = element.attrs.find((it) => it.name === name);
  if (attribute) attribute.value = value;
  else element.attrs.push({ name, value });
}

export function hasOnly({ attrs }: HtmlElement, ...allowed: string[]): boolean {
  return attrs.every(({ name }) => allowed.includes(name));
}

export function childrenOf(element: HtmlElement): HtmlNode[] {
  return "content" in element ? (element as Tree.Template).content.childNodes : element.childNodes;
}

export function withoutSpaces(nodes: readonly HtmlNode[]): HtmlNode[] {
  return nodes.filter((node) => !isSpace(node));
}

export function hasDescendant(element: HtmlElement, test: (inner: HtmlNode) => boolean): boolean {
  return element.childNodes.some((node) => test(node) || (isElement(node) && hasDescendant(node, test)));
}

export function textOf(node: HtmlNode): string {
  if (isText(node)) return node.value;
  if (node.nodeName === "br") return "\n";
  return isElement(node) ? node.childNodes.map(textOf).join("") : "";
}
