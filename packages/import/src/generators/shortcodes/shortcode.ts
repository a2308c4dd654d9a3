// What Hugo's and Zola's shortcodes have in common, once each generator's own syntax has been read.

import type { Conversion } from "../../old-blog.ts";
import { fencedCode } from "../code-spans.ts";
import { dedent } from "../dedent.ts";

export interface Shortcode {
  readonly name: string;
  readonly positional: readonly string[];
  readonly named: Readonly<Record<string, string>>;
  /** The text between its two tags. Undefined if it has only one. */
  readonly inner?: string | undefined;
}

const RAW = /^(raw|raw[-_]?html|html|unsafe|markdown)$/;
const DIAGRAM = /^(mermaid|goat|plantuml|graphviz)$/;
const MATHS = /^(katex|math|mathjax|latex|tex)$/;
const CONTENTS = /^(toc|table[-_]?of[-_]?contents)$/i;

/** A shortcode as Markdown: a well-known one in plain words, and any other as a call of a snippet. */
export function shortcodeToMarkdown(shortcode: Shortcode, conversion: Conversion): string {
  const { positional, named, inner } = shortcode;
  const name = shortcode.name.replace(/[^\w-]+/g, "-");
  if (MATHS.test(name)) conversion.uses("math");
  if (inner === undefined && CONTENTS.test(name)) {
    conversion.uses("toc");
    return "";
  }
  if (inner === undefined) return embed(shortcode, conversion) ?? conversion.openSnippet({ name, positional, named });
  if (RAW.test(name)) return inner;
  if (name === "comment") return asComment(inner);
  if (DIAGRAM.test(name)) return codeBlock(inner, name);
  if (MATHS.test(name)) return /\$|\\[([]|\\begin/.test(inner) ? inner : `$$${inner}$$`;

  const open = conversion.openSnippet({ name, positional, named });
  const close = conversion.closeSnippet(name);
  return inner.includes("\n") ? `${open}\n${dedent(inner)}\n${close}` : open + inner + close;
}

function embed({ name, positional, named }: Shortcode, conversion: Conversion): string | null {
  const id = named.id ?? positional[0];
  if (/^(youtube|vimeo)(_simple)?$/.test(name) && id) {
    const title: Record<string, string> = named.title ? { title: named.title } : {};
    return conversion.openSnippet({ name: name.replace("_simple", ""), named: { id, ...title } });
  }
  if (name === "gist") {
    const url = named.url ?? (positional.length > 1 && `https://gist.github.com/${positional[0]}/${positional[1]}`);
    return url ? `[View the gist](${url})` : null;
  }
  if (/^(tweet|twitter|x)(_simple)?$/.test(name)) {
    const status = named.id ?? positional.at(-1) ?? "";
    const user = named.user ?? (positional.length > 1 ? positional[0] : "i");
    return /^\d+$/.test(status) ? `[View the post on Twitter](https://twitter.com/${user}/status/${status})` : null;
  }
  if (/^instagram(_simple)?$/.test(name) && id)
    return `[View the post on Instagram](https://www.instagram.com/p/${id}/)`;
  return null;
}

export function codeBlock(inner: string, language: string | undefined): string {
  return fencedCode(dedent(inner), language);
}

/** Keeps something in the source that the page must not show. The braces are parted so that no snippet runs there. */
export function asComment(text: string): string {
  return `<!-- ${text
    .replaceAll("-->", "-- >")
    .replaceAll("{{<", "{ {<")
    .replace(/\n\s*\n/g, "\n")} -->`;
}
