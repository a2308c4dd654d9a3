// Lexical, in which Ghost stores a post from version 5 on.
import { escapeHtml } from "@mismiy/render";
import { asRows, asText, type Fields } from "../loose-values.ts";
import type { PostBody } from "../post-body.ts";
import { cardHtml } from "./editor-cards.ts";

/** The element for each bit of a text's `format`, from the lowest. */
const FORMATS = ["strong", "em", "s", "u", "code", "sub", "sup", "mark"];

export function lexicalHtml(node: Fields, body: PostBody): string {
  const children = (): string =>
    asRows(node.children)
      .map((child) => lexicalHtml(child, body))
      .join("");
  const type = asText(node.type).replace(/^extended-/, "");
  switch (type) {
    case "text":
      return FORMATS.reduce(
        (html, tag, bit) => (Number(node.format) & (1 << bit) ? `<${tag}>${html}</${tag}>` : html),
        escapeHtml(asText(node.text)),
      );
    case "linebreak":
      return "<br>";
    case "tab":
      return " ";
    case "paragraph":
      return `<p>${children()}</p>`;
    case "heading": {
      const tag = /^h[1-6]$/.test(asText(node.tag)) ? node.tag : "h2";
      return `<${tag}>${children()}</${tag}>`;
    }
    case "quote":
    case "aside":
      return `<blockquote>${children()}</blockquote>`;
    case "link":
    case "autolink":
      return `<a href="${escapeHtml(asText(node.url))}">${children()}</a>`;
    case "list": {
      // Lexical gives a nested list an item of its own, and HTML puts it in the item before.
      const items = children().replace(/<\/li><li>(?=<[ou]l[ >])/g, "");
      if (node.listType !== "number") return `<ul>${items}</ul>`;
      return `<ol${Number(node.start) > 1 ? ` start="${Number(node.start)}"` : ""}>${items}</ol>`;
    }
    case "listitem":
      return `<li>${children()}</li>`;
    default:
      if (Array.isArray(node.children)) return children();
      return typeof node.text === "string" ? escapeHtml(node.text) : cardHtml(type, node, body);
  }
}
