// Plain HTML for the cards that platforms' editors have in common. A caption or a body is HTML, and the rest is text.
import { escapeHtml } from "@mismiy/render";

export function linkHtml(url: string, words: string): string {
  const text = escapeHtml(words.trim() || url);
  return isSafeLink(url) ? `<a href="${escapeHtml(url)}">${text}</a>` : text;
}

export function pictureHtml(src: string, alt = "", href = ""): string {
  if (src === "") return "";
  const picture = `<img src="${escapeHtml(src)}" alt="${escapeHtml(alt)}">`;
  return isSafeLink(href) ? `<a href="${escapeHtml(href)}">${picture}</a>` : picture;
}

/** Pictures without a caption become paragraphs, which Markdown can write. */
export function figureHtml(pictures: readonly string[], caption: string): string {
  if (caption.trim() === "") return pictures.map(paragraphHtml).join("");
  return `<figure>${pictures.join("")}<figcaption>${caption.trim()}</figcaption></figure>`;
}

export function paragraphHtml(html: string): string {
  if (html.trim() === "") return "";
  return /^\s*<(?:p|div|[ou]l|h\d)[\s>]/i.test(html) ? html : `<p>${html}</p>`;
}

export function bookmarkHtml(url: string, title: string, description: string): string {
  return `<blockquote>${paragraphHtml(linkHtml(url, title))}${paragraphHtml(escapeHtml(description.trim()))}</blockquote>`;
}

export function codeHtml(code: string, language: string): string {
  const named = /^[\w+#-]+$/.test(language) ? ` class="language-${language}"` : "";
  return `<pre><code${named}>${escapeHtml(code.replace(/\n$/, ""))}\n</code></pre>`;
}

export function audioHtml(src: string): string {
  return isSafeLink(src) ? `<p><audio controls preload="none" src="${escapeHtml(src)}"></audio></p>` : "";
}

function isSafeLink(url: string): boolean {
  return /^(?:https?:|mailto:|tel:|[/#])/i.test(url);
}
