const LANGUAGES = "bash|cpp|csharp|css|html|java|javascript|js|perl|php|python|ruby|shell|sql|xml";
// No alternative reads past another opening tag of its kind, so unclosed tags cost no more than the text's length.
const CODE = new RegExp(
  [
    String.raw`(?<!\[)\[(?<name>code|sourcecode|source|${LANGUAGES})(?<options>\s[^[\]]*)?\]\n?(?<text>(?:(?!\[\k<name>[\s\]]).)*?)\[/\k<name>\]`,
    String.raw`(?:<!-- wp:[\w/-]+ (?<block>\{[^>]*\}) -->\s*)?<pre(?<attributes>\s[^<>]*)?>(?<inner>(?:(?!<pre\b).)*?)</pre>`,
    String.raw`<(?<tag>code|kbd|tt|script|style|textarea)\b(?:(?!<\k<tag>\b).)*?</\k<tag>>`,
  ].join("|"),
  "gis",
);
const LANGUAGE = /\b(?:lang(?:uage)?(?:"?[=:]\s?|-)|brush:\s*)["']?([\w+#-]+)/i;

/** Hands each piece of code to `replace`, as HTML that names its language in the usual way. */
export function replaceCode(html: string, replace: (code: string) => string): string {
  return html.replace(CODE, (whole: string, ...rest: unknown[]) => {
    const { name, options = "", text = "", block = "", attributes = "", inner } = rest.at(-1) as Record<string, string>;
    if (name) {
      const language = LANGUAGE.exec(options)?.[1] ?? (/code|source/i.test(name) ? undefined : name);
      return replace(codeBlock(text.replaceAll("<", "&lt;"), language));
    }
    if (inner === undefined) return replace(whole);
    const [, codeAttributes = "", code = inner] = /^\s*<code\b([^<>]*)>(.*)<\/code>\s*$/s.exec(inner) ?? [];
    const language = LANGUAGE.exec(`${block} ${attributes} ${codeAttributes}`)?.[1];
    return replace(language ? codeBlock(code.replace(/^\n/, ""), language) : `<pre${attributes}>${inner}</pre>`);
  });
}

function codeBlock(html: string, language: string | undefined): string {
  return `<pre><code${language ? ` class="language-${language.toLowerCase()}"` : ""}>${html}</code></pre>`;
}
