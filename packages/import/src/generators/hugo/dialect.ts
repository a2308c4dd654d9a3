// Converts what Hugo's Markdown has, by default, beyond Mismiy's.
import { outsideCode } from "../code-spans.ts";
import { withDefinitionLists } from "../definition-lists.ts";

// The first four choices pass over links, tags and snippet calls, whose URLs are not bare.
const BARE_URL =
  /\{\{<(?:(?!\{\{<).)*?>\}\}|<a\b[^<>]*>[^<]*|<[^<>]*>|\[[^[\]]*\](?:\([^()]*\)|:.*)?|(?<=^|[\s(*_])(https?:\/\/[^\s<>]*[^\s<>.,:;!?*_~'"])/g;

export function toCommonMark(markdown: string, linksBareUrls: boolean): string {
  const plainFences = markdown.replace(/^([ \t>]*(?:`{3,}|~{3,})[ \t]?[\w+#-]*)[ \t]*\{[^\n`]*\}[ \t]*$/gm, "$1");
  const converted = outsideCode(plainFences, (prose) => {
    const plain = prose
      .replace(
        /^(#{1,6} .*?) ?\{((?:[.#][\w-]+ ?|[\w-]+="[^"\n]*" ?)+)\}[ \t]*$/gm,
        (_, heading: string, list: string) => {
          const id = /(?:^| )(#[\w-]+)/.exec(list)?.[1];
          return id ? `${heading} {${id}}` : heading;
        },
      )
      .replace(/\n\{ ?(?:[.#][a-z][\w-]* ?|[\w-]+="[^"\n]*" ?)+\}[ \t]*(?=\n|$)/g, "");
    return linksBareUrls
      ? plain
          .split(/(?<=\n\n)/)
          .map(linkBareUrls)
          .join("")
      : plain;
  });
  return withDefinitionLists(converted);
}

function linkBareUrls(block: string): string {
  // Indented code and blocks of HTML have no Markdown in them.
  if (/^\n*( {4}|\t| *<)/.test(block)) return block;
  return block.replace(BARE_URL, (whole, url: string | undefined) => {
    if (!url) return whole;
    const end = url.includes("(") || !url.includes(")") ? url.length : url.indexOf(")");
    return `<${url.slice(0, end)}>${url.slice(end)}`;
  });
}
