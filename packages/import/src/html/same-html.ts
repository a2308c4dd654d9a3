import { percentDecode } from "@mismiy/core";
import { codeOf } from "./code.ts";
import { collapseSpaces } from "./escape.ts";
import { essentialAttributes } from "./pictures.ts";
import {
  childrenOf,
  type HtmlElement,
  type HtmlNode,
  hasOnly,
  holdsRawText,
  isBlock,
  isComment,
  isElement,
  isText,
  keepsSpaces,
} from "./tree.ts";

const SYNONYMS = new Map(Object.entries({ b: "strong", i: "em", strike: "s" }));

/** A form of some HTML in which only differences that a reader could see, or a link rely on, remain. */
export function normalizeHtml(nodes: readonly HtmlNode[]): string {
  // A line break stands for the edge of a block, and swallows the spaces around it.
  return nodes
    .map((node) => describe(node, "", false))
    .join("")
    .replace(/[ \n]{2,}/g, (spaces) => (spaces.includes("\n") ? "\n" : " "))
    .trim();
}

function describe(node: HtmlNode, parentName: string, isVerbatim: boolean): string {
  if (isText(node)) return (isVerbatim ? exactly(node.value) : collapseSpaces(node.value)).replaceAll("<", "<<");
  if (isComment(node)) return node.data === " " ? "" : `<!${exactly(node.data)}>`;
  if (!isElement(node)) return "";
  const name = SYNONYMS.get(node.nodeName) ?? node.nodeName;
  const code = name === "pre" && codeOf(node);
  if (code) return `\n<pre ${code.language} ${exactly(code.text)}>\n`;
  const isInnerVerbatim = isVerbatim || keepsSpaces(node) || holdsRawText(node);
  const content = childrenOf(node)
    .map((child) => describe(child, name, isInnerVerbatim))
    .join("");
  // Markdown decides for itself where these tags go.
  const isImplied = name === "p" ? /^(?:li|blockquote)$/.test(parentName) : /^t(?:head|body)$/.test(name);
  if (isImplied && hasOnly(node)) return `\n${content}\n`;
  const gap = isBlock(node) || /^(?:t[rhd]|br)$/.test(name) ? "\n" : "";
  return `${gap}<${name} ${describeAttributes(node)}>${gap}${content}${gap}</>${gap}`;
}

function describeAttributes(element: HtmlElement): string {
  if (element.attrs.length === 0) return "";
  const described = (element.nodeName === "img" ? essentialAttributes(element) : element.attrs).map(
    ({ name, value }) => {
      if (name === "href" || name === "src") return `${name}=${exactly(percentDecode(value))}`;
      if (name === "style") return `style=${exactly(value.replace(/^(text-align:) ?(\w+);?$/, "$1$2"))}`;
      const isDefault = name === "start" ? value === "1" : value === "" && (name === "alt" || name === "title");
      return isDefault ? "" : `${name}=${exactly(value)}`;
    },
  );
  return described.filter(Boolean).sort().join();
}

/** Has no space or line break left in it for `normalizeHtml` to collapse. */
function exactly(text: string): string {
  return JSON.stringify(text).replaceAll(" ", "\\s");
}
