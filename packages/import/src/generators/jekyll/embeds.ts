// Maps the well-known tags of plugins and themes to Markdown, or to the snippets of the default theme.
import { posix } from "node:path";
import type { SnippetCall } from "../../old-blog.ts";

export interface Call extends SnippetCall {
  readonly positional: readonly string[];
  readonly named: Readonly<Record<string, string>>;
}

const ARGUMENT = /(?:([\w-]+)(?:\s*=\s*|:\s+|:(?=["'])))?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|(\S+))/g;

/** `lookUp` gives the value of a word without quotes, which may name a variable. */
export function parseCall(name: string, markup: string, lookUp: (word: string) => string): Call {
  const positional: string[] = [];
  const named: Record<string, string> = {};
  for (const [, key, double, single, bare = ""] of markup.matchAll(ARGUMENT)) {
    const value = double?.replaceAll('\\"', '"') ?? single ?? lookUp(bare);
    if (key) named[key] = value;
    else if (bare !== ",") positional.push(value);
  }
  return { name, positional, named };
}

/** Markdown, or the call to make. `base` is the site's sub-path, and `html` is what an include gave on the old site, if that is known. */
export function embed(call: Call, base: string, html = ""): string | SnippetCall {
  const { name, positional, named } = call;
  const first = positional[0] ?? named.id ?? Object.values(named)[0] ?? "";
  const file = named.src ?? named.path ?? named.url ?? positional.find((word) => /[/.]/.test(word));
  const player = /(youtube|vimeo)[\w.-]*\/(?:embed|video)\/([\w-]+)/.exec(name === "video" ? `${html} ${file}` : html);
  if (player) return { name: player[1] as string, named: { id: player[2] as string } };
  const provider = /^(youtube|vimeo)/i.exec(named.provider ?? name)?.[1]?.toLowerCase();
  if (provider && first)
    return {
      name: provider,
      named: { id: /(?:v=|\/)([\w-]+)(?:[?&#][^/]*)?$/.exec(first.replace(/\/watch\?/, ""))?.[1] ?? first },
    };
  if (name === "gist" && first) return `[View the gist](https://gist.github.com/${first})`;
  if (/^(?:tweet|twitter)$/.test(name)) {
    const id = [...positional, named.id].find((word) => /^\d+$/.test(word ?? ""));
    const url = positional.find((word) => /^https?:/.test(word)) ?? (id && `https://twitter.com/i/status/${id}`);
    if (url) return `[View the tweet](${url})`;
  }
  const at = positional.findIndex((word) => /[/.]/.test(word));
  if (name === "img" && at >= 0) {
    // Octopress: {% img [classes] src [width [height]] [title [alt]] %}
    const rest = positional.slice(at + 1);
    const [width, height] = rest.filter((word, index) => index < 2 && /^\d+$/.test(word));
    const text = rest.slice([width, height].filter(Boolean).length);
    const alt = text.length === 2 && text.some((words) => words.includes(" ")) ? text[1] : text.join(" ");
    return figure({ src: positional[at], class: positional.slice(0, at).join(" "), width, height, alt, ...named });
  }
  if (name === "video" && file) return { name, named: { src: file, ...named } };
  // An include often puts a folder before the file that it is given.
  const shown = /<img\b[^>]*?\ssrc=["']([^"']+)/.exec(html)?.[1];
  if (name === "figure") {
    const src =
      shown ?? named.src ?? named.image_path ?? named.path ?? named.image ?? named.img ?? named.url ?? positional[at];
    // The themes that name a picture by `path` or `image_path` look for it from the site's root.
    const isFromRoot = src !== undefined && src === (named.path ?? named.image_path) && !/^(?:\w+:|\/\/)/.test(src);
    return figure({
      ...named,
      src: isFromRoot && src !== shown ? posix.join("/", base, src) : src,
      caption: named.caption ?? named.description,
    });
  }
  return shown ? { ...call, named: { ...named, src: shown } } : call;
}

function figure(named: Record<string, string | undefined>): SnippetCall {
  const given = Object.entries(named).filter((pair): pair is [string, string] => Boolean(pair[1]));
  return { name: "figure", named: Object.fromEntries(given) };
}
