import { detachPicture } from "./pictures.ts";
import { createText, type HtmlElement, type HtmlNode, isElement, isText, keepsSpaces } from "./tree.ts";

const EDITORS_CLASS = /^(?:wp-block-[a-z]+|wp-image-\d+|)$/;

/** Takes out what editors add and readers never see, since Markdown could not keep it. */
export function tidy(parent: HtmlElement): void {
  const children: HtmlNode[] = [];
  const addText = (text: string): void => {
    const last = children.at(-1);
    if (isText(last)) last.value += text;
    else if (text) children.push(createText(text));
  };
  for (const node of parent.childNodes) {
    if (isText(node)) addText(node.value);
    else if (!isElement(node)) children.push(node);
    else {
      if (node.attrs.length > 0) dropEditorsAttributes(node);
      if (node.nodeName === "img") detachPicture(node);
      if (!keepsSpaces(node)) tidy(node);
      const [before, after] = takeOuterSpaces(node);
      addText(before);
      children.push(node);
      addText(after);
    }
  }
  parent.childNodes = children;
}

function dropEditorsAttributes(element: HtmlElement): void {
  element.attrs = element.attrs.flatMap((attribute) => {
    const { name, value } = attribute;
    if (name === "class") {
      const classes = value.split(/\s+/).filter((it) => !EDITORS_CLASS.test(it));
      return classes.length > 0 ? { name, value: classes.join(" ") } : [];
    }
    const isDefault =
      (name === "dir" && value === "ltr") ||
      (name === "style" && element.nodeName === "div" && /^text-align: ?left;?$/.test(value));
    return isDefault || name === "trbidi" ? [] : attribute;
  });
}

/** Markdown's emphasis cannot start or end with a space, and the space looks the same outside it. */
function takeOuterSpaces({ nodeName, attrs, childNodes }: HtmlElement): [before: string, after: string] {
  if (attrs.length > 0 || !/^(?:b|strong|i|em)$/.test(nodeName)) return ["", ""];
  const spaces: [string, string] = ["", ""];
  const first = childNodes[0];
  const last = childNodes.at(-1);
  if (isText(first) && /^ [^ ]/.test(first.value)) {
    first.value = first.value.slice(1);
    spaces[0] = " ";
  }
  if (isText(last) && /[^ ] $/.test(last.value)) {
    last.value = last.value.slice(0, -1);
    spaces[1] = " ";
  }
  return spaces;
}
