const BLOCK =
  /^(?:P|H[1-6]|UL|OL|DL|PRE|BLOCKQUOTE|HR|TABLE|DIV|FIGURE|SECTION|ASIDE|ARTICLE|HEADER|FOOTER|NAV|DETAILS|FORM|CENTER|ADDRESS|SCRIPT|STYLE|IFRAME)$/;

const KEEPS_ITS_LINES = /^(?:PRE|SCRIPT|STYLE|TEXTAREA|IFRAME|VIDEO|AUDIO|OBJECT|PICTURE|SELECT|svg|math)$/;
const HOLDS_NO_WORDS = /^(?:UL|OL|DL|TABLE|THEAD|TBODY|TFOOT|TR|COLGROUP|FIGURE)$/;

export function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}

export function isBlock(node: Node | null): boolean {
  return node !== null && (BLOCK.test(node.nodeName) || node.nodeType === node.COMMENT_NODE);
}

/** Takes out what editors add and readers never see, since Markdown could not keep it. */
export function dropEditorsAttributes(root: Element): void {
  for (const element of Array.from(root.querySelectorAll("*"))) {
    const classes = (element.getAttribute("class") ?? "")
      .split(/\s+/)
      .filter((name) => !/^(?:wp-block-[a-z]+|wp-image-\d+|)$/.test(name));
    if (classes.length > 0) element.setAttribute("class", classes.join(" "));
    else element.removeAttribute("class");
    element.removeAttribute("trbidi");
    if (element.getAttribute("dir") === "ltr") element.removeAttribute("dir");
    if (element.nodeName === "DIV" && /^text-align: ?left;?$/.test(element.getAttribute("style") ?? ""))
      element.removeAttribute("style");
  }
}

/** Turns line breaks between words into `<br>`, as WordPress does when it shows a post. */
export function markLineBreaks(parent: Element): void {
  const document = parent.ownerDocument;
  for (const node of Array.from(parent.childNodes)) {
    if (isElement(node) && !KEEPS_ITS_LINES.test(node.nodeName)) markLineBreaks(node);
    if (node.nodeType !== node.TEXT_NODE || HOLDS_NO_WORDS.test(parent.nodeName)) continue;
    const isEdge = (sibling: Node | null): boolean =>
      sibling ? isBlock(sibling) : isBlock(parent) || /^(?:LI|T[DH]|D[DT])$/.test(parent.nodeName);
    let text = node.nodeValue ?? "";
    if (isEdge(node.previousSibling) || node.previousSibling?.nodeName === "BR") text = text.trimStart();
    if (isEdge(node.nextSibling)) text = text.trimEnd();
    for (const [at, line] of text.split("\n").entries()) {
      if (at > 0) parent.insertBefore(document.createElement("br"), node);
      parent.insertBefore(document.createTextNode(line), node);
    }
    parent.removeChild(node);
  }
}

/** The blocks of a post. Loose words become paragraphs, which two `<br>`s in a row divide. */
export function blocksOf(parent: Element): Node[] {
  const blocks: Node[] = [];
  let run: Node[] = [];
  const isGap = (node: Node): boolean =>
    node.nodeName === "BR" || (!isElement(node) && !/\S/.test(node.nodeValue ?? ""));
  const endRun = (): void => {
    const words = run.slice(
      Math.max(
        0,
        run.findIndex((node) => !isGap(node)),
      ),
      run.findLastIndex((node) => !isGap(node)) + 1,
    );
    run = [];
    if (words.length === 0) return;
    const paragraph = parent.ownerDocument.createElement("p");
    for (const node of words) paragraph.appendChild(node);
    blocks.push(paragraph);
  };

  for (const node of Array.from(parent.childNodes)) {
    const isSecondBreak =
      node.nodeName === "BR" && run.findLast((it) => isElement(it) || !isGap(it))?.nodeName === "BR";
    if (isBlock(node) || isSecondBreak) endRun();
    if (!isBlock(node)) run.push(node);
    else if (isElement(node) && node.nodeName === "DIV" && node.attributes.length === 0)
      for (const inner of blocksOf(node)) blocks.push(inner);
    else blocks.push(node);
  }
  endRun();
  return blocks;
}
