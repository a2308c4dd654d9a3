// Mobiledoc 0.3, in which Ghost 1 to 5 store a post.
import { escapeHtml } from "@mismiy/render";
import { paragraphHtml, pictureHtml } from "../card-html.ts";
import { asFields, asList, asText, type Fields } from "../loose-values.ts";
import type { PostBody } from "../post-body.ts";
import { cardHtml } from "./editor-cards.ts";

const SECTION = { text: 1, image: 2, list: 3, card: 10 };
const ATOM_MARKER = 1;

export function mobiledocHtml(mobiledoc: Fields, body: PostBody): string {
  const entry = (table: string, index: unknown): unknown[] => asList(asList(mobiledoc[table])[Number(index)]);

  function markersHtml(markers: unknown): string {
    const open: string[] = [];
    let html = "";
    for (const [type, opened, closedCount, value] of asList(markers).map(asList)) {
      for (const index of asList(opened)) {
        const [name, attributes] = entry("markups", index);
        const tag = tagOf(name, /^(?:a|b|code|em|i|s|strong|sub|sup|u)$/, "span");
        const pairs = asList(attributes);
        const href = pairs.includes("href") ? ` href="${escapeHtml(asText(pairs[pairs.indexOf("href") + 1]))}"` : "";
        html += `<${tag}${href}>`;
        open.push(tag);
      }
      const [atom, atomText] = type === ATOM_MARKER ? entry("atoms", value) : [null, value];
      html += atom === "soft-return" ? "<br>" : escapeHtml(asText(atomText));
      for (let left = Number(closedCount); left > 0 && open.length > 0; left--) html += `</${open.pop()}>`;
    }
    return html;
  }

  function sectionHtml([type, name, content]: unknown[]): string {
    if (type === SECTION.card) {
      const [card, payload] = entry("cards", name);
      return cardHtml(asText(card), asFields(payload), body);
    }
    if (type === SECTION.image) return paragraphHtml(pictureHtml(asText(name)));
    if (type === SECTION.list) {
      const tag = tagOf(name, /^ol$/, "ul");
      return `<${tag}>${asList(content)
        .map((item) => `<li>${markersHtml(item)}</li>`)
        .join("")}</${tag}>`;
    }
    const tag = tagOf(name, /^(?:h[1-6]|blockquote|aside)$/, "p").replace("aside", "blockquote");
    return `<${tag}>${markersHtml(content)}</${tag}>`;
  }

  return asList(mobiledoc.sections).map(asList).map(sectionHtml).join("");
}

function tagOf(name: unknown, allowed: RegExp, otherwise: string): string {
  const tag = asText(name).toLowerCase();
  return allowed.test(tag) ? tag : otherwise;
}
