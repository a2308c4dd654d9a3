import { percentDecode } from "@mismiy/core";
import { isBlock, isElement } from "./blocks.ts";

const SYNONYMS: Readonly<Record<string, string>> = { B: "STRONG", I: "EM", STRIKE: "S" };

/** A form of some HTML in which only differences that a reader could see, or a link rely on, remain. */
export function normalizeHtml(node: Node, withIds: boolean): string {
  const describe = (inner: Node): string => {
    if (!isElement(inner))
      return inner.nodeType === inner.COMMENT_NODE ? `<!${inner.nodeValue}>` : words(inner.nodeValue ?? "");
    const name = SYNONYMS[inner.nodeName] ?? inner.nodeName;
    // Highlighting is made afresh by each build.
    if (name === "PRE" && isPlainCode(inner))
      return `\n<PRE ${JSON.stringify(inner.textContent?.replace(/\n$/, ""))}>\n`;
    const attributes = Array.from(inner.attributes)
      .filter(
        ({ name: key, value }) => !(key === "alt" && value === "") && (withIds || key !== "id" || !/^H\d$/.test(name)),
      )
      .map(
        ({ name: key, value }) => `${key}=${JSON.stringify(/^(?:href|src)$/.test(key) ? percentDecode(value) : value)}`,
      );
    const gap = isBlock(inner) || /^(?:LI|T[RHD]|THEAD|TBODY|BR)$/.test(name) ? "\n" : "";
    return `${gap}<${name} ${attributes.sort()}>${gap}${Array.from(inner.childNodes, describe).join("")}${gap}</>${gap}`;
  };
  return describe(node).replace(/[ \n]+/g, (space) => (space.includes("\n") ? "" : " "));
}

/** Has no markup but that of a highlighter. */
export function isPlainCode(pre: Element): boolean {
  return Array.from(pre.querySelectorAll("*")).every(({ nodeName }) => nodeName === "CODE" || nodeName === "SPAN");
}

function words(text: string): string {
  return text.replace(/[ \t\n]+/g, " ").replaceAll("<", "&lt;");
}
