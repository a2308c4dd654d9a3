// Writes what takes the place of a tag in a document's Markdown.

import { truncate } from "@mismiy/core/internal";
import type { Conversion, SnippetCall } from "../../old-blog.ts";
import { codeRanges } from "../code-spans.ts";
import { dedent } from "../dedent.ts";

export function snippet(conversion: Conversion, call: SnippetCall, content?: string): string {
  const opening = conversion.openSnippet(call);
  if (content === undefined) return opening;
  const closing = conversion.closeSnippet(call.name);
  return content.includes("\n") ? `${opening}\n${dedent(content)}\n${closing}` : opening + content + closing;
}

export function asComment(conversion: Conversion, original: string): string {
  const start = truncate(original.replace(/\s+/g, " "), 60);
  conversion.warn(
    `“${start}” cannot be evaluated, and is now in an HTML comment.`,
    "Write what it should show, or remove it.",
  );
  // A blank line would end a comment that starts inside a paragraph.
  return `<!-- ${original.replace(/--(?=!?>)/g, "- -").replace(/\n\s*\n/g, "\n")} -->`;
}

export function link(text: string, target: string, title = ""): string {
  const destination = /[\s()]/.test(target) ? `<${target}>` : target;
  return `[${text.replace(/[[\]\\<]/g, "\\$&")}](${destination}${title && ` ${JSON.stringify(title)}`})`;
}

/** A well-known embed as one of the default theme's snippets, or as a link. Null for any other tag. */
export function embed(conversion: Conversion, tag: string, values: readonly string[]): string | null {
  const name = tag.toLowerCase().replace(/^lite-?|-?embed$/, "");
  const [first] = values;
  if (!first) return null;
  if (name === "youtube" || name === "vimeo") {
    const id = /(?:[?&]v=|\.be\/|\/embed\/|\/shorts\/|vimeo\.com\/)([\w-]+)/.exec(first)?.[1] ?? first;
    return conversion.openSnippet({ name, named: { id } });
  }
  const url = values.find((value) => /^https?:\/\//.test(value));
  if (name === "gist") return link("View the gist", url ?? `https://gist.github.com/${first}`);
  if (name === "jsfiddle") return link("View the fiddle", url ?? `https://jsfiddle.net/${first}/`);
  if (name === "tweet" || name === "twitter")
    return link("View the tweet", url ?? `https://twitter.com/i/status/${first}`);
  return null;
}

/** Changes each line that does not start inside code. */
export function mapProseLines(markdown: string, change: (line: string, next: string) => string): string {
  const ranges = codeRanges(markdown);
  let range = 0;
  let start = 0;
  const lines = markdown.split("\n").map((line, i, all) => {
    const end = start + line.length;
    while ((ranges[range]?.[1] ?? Infinity) <= start) range++;
    const [from, to] = ranges[range] ?? [Infinity, 0];
    const isCode = from < start || (from <= end && to > end);
    start = end + 1;
    return isCode ? line : change(line, all[i + 1] ?? "");
  });
  return lines.join("\n");
}

/** Turns the `:::note Title` containers of markdown-it-container into snippet calls. */
export function convertContainers(markdown: string, conversion: Conversion): string {
  const open: string[] = [];
  const converted = mapProseLines(markdown, (line) => {
    const [, indent, name, rest = ""] = /^([ \t>]*):{3,}[ \t]*(?:\{?\.?([A-Za-z][\w-]*)\}?(.*))?$/.exec(line) ?? [];
    if (indent === undefined) return line;
    if (!name) return open.length > 0 ? indent + conversion.closeSnippet(open.pop() ?? "") : line;
    open.push(name);
    const title = rest.trim().replace(/^\[(.*)\]$/, "$1");
    return indent + conversion.openSnippet({ name, named: title ? { title } : {} });
  });
  return [converted, ...open.reverse().map((name) => conversion.closeSnippet(name))].join("\n");
}

/** Makes links of bare URLs, outside code. */
export function linkBareUrls(prose: string): string {
  const pieces =
    /<a\s[^<]*<\/a>|<[^<>]*>|\[[^[\]]*\](?:\([^()]*\)|:[^\n]*)?|(?<=^|[\s(：，])(https?:\/\/[\w\-.~:/?#@!$&+,;=%]*[\w/=#])/g;
  return prose.replace(pieces, (piece, url?: string) => (url ? `<${url}>` : piece));
}

/** Puts the site's sub-path, such as `/blog`, before Markdown links that start at the root and lack it. */
export function underSubPath(prose: string, subPath: string): string {
  return prose.replace(
    /(\]\(<?|^ {0,3}\[[^\]\n]+\]:[ \t]*)(\/(?!\/)[^\s)]*)/gm,
    (whole, before: string, path: string) => (path.startsWith(`${subPath}/`) ? whole : before + subPath + path),
  );
}

/** Converts an HTML template. What `render` passes to `keep` is Markdown already, and comes through unchanged. */
export async function fromHtmlTemplate(
  conversion: Conversion,
  render: (keep: (markdown: string) => string) => string,
): Promise<string> {
  const kept: string[] = [];
  const html = render((markdown) => `\uE000${kept.push(markdown) - 1}\uE001`);
  const restore = (text: string): string =>
    text.replace(/\uE000(\d+)\uE001/g, (_, i: string) => restore(kept.splice(Number(i), 1, "")[0] ?? ""));
  return restore(await conversion.fromHtml(html));
}
