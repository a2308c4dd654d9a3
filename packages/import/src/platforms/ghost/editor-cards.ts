import { escapeHtml } from "@mismiy/render";
import { audioHtml, bookmarkHtml, codeHtml, figureHtml, linkHtml, paragraphHtml, pictureHtml } from "../card-html.ts";
import { asFields, asRows, asText, type Fields } from "../loose-values.ts";
import type { PostBody } from "../post-body.ts";

export function warnOfGatedCard({ conversion }: PostBody): void {
  conversion.warn(
    "A card that only members or e-mail readers saw was left out.",
    "Copy it from Ghost if it may be public.",
  );
}

/** The HTML of a card. Mobiledoc and Lexical give their cards the same names and fields. */
export function cardHtml(name: string, card: Fields, body: PostBody): string {
  const text = (key: string): string => asText(card[key]);
  const paragraphs = (...parts: string[]): string => parts.map(paragraphHtml).join("");
  const button = (url: string, words: string): string => text(url) && linkHtml(text(url), text(words));
  const caption = paragraphHtml(text("caption"));
  const visibility = asFields(card.visibility);
  const isForMembers = asFields(visibility.web).nonMember === false;
  if (
    isForMembers ||
    visibility.showOnWeb === false ||
    visibility.emailOnly === true ||
    /^email(?:-cta)?$/.test(name)
  ) {
    warnOfGatedCard(body);
    return "";
  }
  switch (name) {
    case "markdown":
    case "card-markdown":
      return `<p>${body.markdown(text("markdown").trimEnd())}</p>`;
    case "html":
      return text("html");
    case "hr":
    case "horizontalrule":
      return "<hr>";
    case "code":
    case "codeblock":
      return codeHtml(text("code"), text("language")) + caption;
    case "image":
      return figureHtml([pictureHtml(text("src"), text("alt"), text("href"))], text("caption"));
    case "gallery": {
      const pictures = asRows(card.images).map(({ src, alt }) => pictureHtml(asText(src), asText(alt)));
      return figureHtml(pictures, text("caption"));
    }
    case "embed":
      return (body.snippet(text("url")) ?? (text("html") || body.embed(text("url")))) + caption;
    case "bookmark": {
      const { url, title, description } = asFields(card.metadata);
      return bookmarkHtml(text("url") || asText(url), asText(title), asText(description)) + caption;
    }
    case "callout":
      return `<blockquote>${paragraphs(`${escapeHtml(text("calloutEmoji"))} ${text("calloutText")}`.trim())}</blockquote>`;
    case "toggle":
      return `<details><summary>${text("heading")}</summary>${text("content")}</details>`;
    case "button":
      return paragraphs(button("buttonUrl", "buttonText"));
    case "audio":
      return paragraphs(escapeHtml(text("title"))) + audioHtml(text("src"));
    case "video":
      return body.embed(text("src")) + caption;
    case "file":
      return bookmarkHtml(text("src"), text("fileTitle") || text("fileName"), text("fileCaption"));
    case "header":
      return paragraphs(
        pictureHtml(text("backgroundImageSrc")),
        text("header") && `<h2>${text("header")}</h2>`,
        text("subheader"),
        button("buttonUrl", "buttonText"),
      );
    case "product":
      return paragraphs(
        pictureHtml(text("productImageSrc")),
        text("productTitle"),
        text("productDescription"),
        button("productUrl", "productButton"),
      );
    case "call-to-action":
      return paragraphs(
        text("sponsorLabel"),
        pictureHtml(text("imageUrl")),
        text("textValue"),
        button("buttonUrl", "buttonText"),
      );
    case "paywall":
    case "signup":
      return "";
    default:
      body.conversion.warn(`Its “${name}” card is of an unknown kind, and was left out.`, "Copy it from the old site.");
      return "";
  }
}
