import { escapeAttribute } from "entities/escape";
import { Parser } from "htmlparser2";

const URL_ATTRIBUTES = new Set([
  "href",
  "xlink:href",
  "src",
  "poster",
  "cite",
  "data",
  "action",
  "formaction",
  "longdesc",
  "background",
]);
// An address in a srcset, and the descriptors after it. The address may hold commas, but does not end in one.
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)([^,]*)/g;

/** Makes the references in HTML absolute, for a format that has no `xml:base`. Everything else keeps its bytes. */
export function resolveHtml(html: string, base: string | undefined): string {
  if (base === undefined || !URL.canParse(base)) return html;
  // A fragment alone, as in a footnote, points into the same text wherever that is shown.
  const resolve = (reference: string): string =>
    /^\s*(?:#|$)/.test(reference) || URL.canParse(reference) || !URL.canParse(reference, base)
      ? reference
      : new URL(reference, base).href;
  let [result, copied] = ["", 0];
  const parser: Parser = new Parser({
    onattribute(name, value) {
      let resolved = value;
      if (name === "srcset") resolved = value.replace(CANDIDATE, (_, address, rest) => resolve(address) + rest);
      else if (URL_ATTRIBUTES.has(name)) resolved = resolve(value);
      if (resolved === value) return;
      result += `${html.slice(copied, parser.startIndex)}${name}="${escapeAttribute(resolved)}"`;
      copied = parser.endIndex;
    },
  });
  parser.end(html);
  return result + html.slice(copied);
}
