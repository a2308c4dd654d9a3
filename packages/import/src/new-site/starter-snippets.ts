// The old blog's own tags were code, which cannot be brought over. A starter shows what their calls were given instead.
import { escapeHtml } from "@mismiy/render";
import type { SnippetCall } from "../old-blog.ts";
import { argumentName } from "./snippet-calls.ts";

/** One call, as a document made it. */
export interface SnippetUse {
  readonly call: SnippetCall;
  /** The names of the document's own files. */
  readonly ownFiles: readonly string[];
}

export interface SnippetUses {
  readonly uses: readonly SnippetUse[];
  /** Some call has a closing tag. */
  readonly isPaired: boolean;
  /** Most calls stand inside a sentence. */
  readonly isInline: boolean;
}

interface Argument {
  /** As a template names it: `src` or `args.0`. */
  readonly key: string;
  readonly values: readonly { readonly text: string; readonly use: SnippetUse }[];
}

const PICTURE = /\.(?:avif|gif|jpe?g|png|svg|webp)(?:[?#].*)?$/i;
const LINK = /^(?:https?:\/\/|mailto:|\/)\S*$/i;
const NAME_FOR_WORDS =
  /^(?:caption|title|text|content|description|summary|label|message|quote|name|author|source|note|body|heading)$/i;

/** `staticLinks` are the root-relative links to the site's static files. */
export function starterSnippet(
  name: string,
  { uses, isPaired, isInline }: SnippetUses,
  staticLinks: readonly string[],
): string {
  const all = argumentsOf(uses);
  const mostly = ({ values }: Argument, test: RegExp): boolean =>
    values.filter(({ text }) => test.test(text)).length * 2 >= values.length;
  const pictures = all.filter((it) => mostly(it, PICTURE));
  const link = all.find((it) => !pictures.includes(it) && mostly(it, LINK));
  const rest = all.filter((it) => it !== link && !pictures.includes(it));
  const isSentence = (it: Argument): boolean =>
    mostly(it, /\p{L}{2} \S*\p{L}|\p{Script=Han}/u) && !/^(?:class|style|sizes)$/.test(it.key);
  const alt =
    pictures.length > 0
      ? (rest.find(({ key }) => key === "alt") ?? rest.find((it) => it.key.startsWith("args.") && isSentence(it)))
      : undefined;
  const described = rest.filter((it) => it !== alt && (NAME_FOR_WORDS.test(it.key) || isSentence(it)));
  // A call that would otherwise show nothing shows whatever it was given.
  const words = described.length > 0 || isPaired || link || pictures.length > 0 ? described : rest;

  const when = ({ key }: Argument, html: string): string => `{{#${key}}}${html}{{/${key}}}`;
  const [outer, inner] = isInline ? ["span", "span"] : ["div", "p"];
  const parts = [
    ...pictures.map((it) =>
      when(
        it,
        `<img src="${escapeHtml(folderOf(it, staticLinks))}{{${it.key}}}" alt="${alt ? `{{${alt.key}}}` : ""}">`,
      ),
    ),
    ...words.map((it) => when(it, `<${inner}>{{${it.key}}}</${inner}>`)),
    ...(isPaired ? ["{{{inner}}}"] : []),
    ...(link ? [when(link, `<${inner}><a href="{{${link.key}}}">{{${link.key}}}</a></${inner}>`)] : []),
  ];
  const given = all.length > 0 ? ` Its calls give: ${all.map(({ key }) => key).join(", ")}.` : "";
  const comment = `{{! This stands in for the old blog's “${name}” tag. Change it to look as you want.${given} }}\n`;
  if (parts.length === 0) return comment;
  const separator = isInline ? "" : "\n";
  return `${comment}<${outer} class="snippet-${name}">${separator}${parts.join(isInline ? " " : "\n")}${separator}</${outer}>${separator}`;
}

function argumentsOf(uses: readonly SnippetUse[]): Argument[] {
  const byKey = new Map<string, Argument["values"][number][]>();
  for (const use of uses) {
    const { positional = [], named = {} } = use.call;
    const pairs = [
      ...positional.map((text, at) => [`args.${at}`, text] as const),
      ...Object.entries(named).map(([key, text]) => [argumentName(key), text] as const),
    ];
    for (const [key, text] of pairs.filter(([, value]) => value !== "")) {
      const values = byKey.get(key) ?? [];
      values.push({ text, use });
      byKey.set(key, values);
    }
  }
  return Array.from(byKey, ([key, values]) => ({ key, values }));
}

/** An old template often put a folder in front of a picture's name. It shows in where the files of those names are. */
function folderOf({ values }: Argument, staticLinks: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const { text, use } of values.slice(0, 50)) {
    const isComplete = /^(?:[a-z]+:)?\/\//i.test(text) || use.ownFiles.includes(text.replace(/^\.\//, ""));
    const ending = text.startsWith("/") ? text : `/${text}`;
    const found = isComplete ? [text] : staticLinks.filter((link) => link.endsWith(ending));
    for (const folder of found.map((link) => link.slice(0, -text.length)))
      counts.set(folder, (counts.get(folder) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length)[0]?.[0] ?? "";
}
