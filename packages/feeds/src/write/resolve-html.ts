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

/** An attribute, with the part of the source that it takes up. */
interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/**
 * Makes the references in HTML absolute, for a format that has no `xml:base`. An `xml:base` inside the markup, which
 * XHTML may have, is followed too. Everything else keeps its bytes.
 */
export function resolveHtml(html: string, outerBase: string | undefined): string {
  if (outerBase === undefined && !html.includes("xml:base")) return html;
  const bases = [outerBase];
  let attributes: Attribute[] = [];
  let [result, copied] = ["", 0];
  const parser: Parser = new Parser({
    onattribute(name, value) {
      attributes.push({ name, value, start: parser.startIndex, end: parser.endIndex });
    },
    onopentag(_, { "xml:base": ownBase }) {
      const base = ownBase ? resolve(ownBase, bases.at(-1)) : bases.at(-1);
      bases.push(base);
      for (const { name, value, start, end } of attributes) {
        const resolved = resolveAttribute(name, value, base);
        if (resolved === value) continue;
        result += `${html.slice(copied, start)}${name}="${escapeAttribute(resolved)}"`;
        copied = end;
      }
      attributes = [];
    },
    onclosetag() {
      bases.pop();
    },
  });
  parser.end(html);
  return result + html.slice(copied);
}

function resolveAttribute(name: string, value: string, base: string | undefined): string {
  if (name === "srcset") return value.replace(CANDIDATE, (_, address, rest) => resolve(address, base) + rest);
  return URL_ATTRIBUTES.has(name) ? resolve(value, base) : value;
}

function resolve(reference: string, base: string | undefined): string {
  // A fragment alone, as in a footnote, points into the same text wherever that is shown.
  if (/^\s*(?:#|$)/.test(reference) || URL.canParse(reference) || !URL.canParse(reference, base)) return reference;
  return new URL(reference, base).href;
}
