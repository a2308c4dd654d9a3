const PATTERN = /<!-- wp:block \{"ref":(\d+)[^>]*\/-->/g;
const CODE = /\[(code|sourcecode)\b([^[\]]*)\]\n?((?:(?!\[(?:code|sourcecode)\b).)*?)\[\/\1\]/gs;
const CAPTION = /\[caption[^[\]]*\]\s*((?:<a [^>]*>)?<img [^>]*>(?:<\/a>)?)([^[]*)\[\/caption\]/g;

/** Does to a post's stored text what WordPress would before showing it, as far as the export allows. */
export function expandWordPressHtml(html: string, patternById: (id: string) => string, footnotesJson: string): string {
  return html
    .replace(PATTERN, (_, id: string) => patternById(id))
    .replace("<!-- wp:footnotes /-->", () => footnotes(footnotesJson))
    .replace(/<!-- \/?wp:[^>]*-->/g, "")
    .replace(/<!--more [^>]*-->/g, "<!--more-->")
    .replace(CODE, (_, __, options: string, code: string) => {
      const language = /lang(?:uage)?=["']?([\w+#-]+)/.exec(options)?.[1];
      return `<pre><code${language ? ` class="language-${language}"` : ""}>${code.replaceAll("<", "&lt;")}</code></pre>`;
    })
    .replace(CAPTION, "<figure>$1<figcaption>$2</figcaption></figure>");
}

function footnotes(json: string): string {
  try {
    const notes: { id: string; content: string }[] = JSON.parse(json);
    return `<ol class="footnotes">${notes.map(({ id, content }) => `<li id="${encodeURIComponent(id)}">${content}</li>`).join("")}</ol>`;
  } catch {
    return "";
  }
}
