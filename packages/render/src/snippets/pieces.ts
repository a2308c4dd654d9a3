import { BLOCK, ENDED_BY_SIBLING, VOID } from "../html/elements.ts";
import { scanHtml } from "../html/tags.ts";
import { decodeMarker, MARKER, type Marker } from "./markers.ts";

export interface Element {
  readonly name: string;
  readonly startTag: string;
}

export interface Call {
  readonly type: "call";
  readonly marker: Marker;
  /** The elements that it stands in, outermost first. */
  readonly ancestors: readonly Element[];
}

/** An end's `html` is empty where the writer left the end tag out. */
export type Piece =
  | Call
  | { readonly type: "start"; readonly element: Element }
  | { readonly type: "end" | "text"; readonly html: string };

const CODE = /^(?:pre|code|script|style|textarea)$/;
// Deeper elements count as text, which bounds the work for each tag.
const MAX_DEPTH = 100;

/**
 * Splits HTML into starts and ends of elements, which always match, and the text and calls between them. Markers in
 * code become text again. `fillIn` gives the HTML for a marker that stands inside a tag.
 */
export function piecesOf(html: string, fillIn: (marker: Marker) => string): Piece[] {
  const pieces: Piece[] = [];
  const open: Element[] = [];
  const isInCode = (): boolean => open.some(({ name }) => CODE.test(name));
  let done = 0;

  function addText(end: number): void {
    const parts = html.slice(done, end).split(MARKER);
    for (const [at, part] of parts.entries()) {
      const marker = at % 2 === 1 && decodeMarker(part);
      if (marker && !isInCode()) pieces.push({ type: "call", marker, ancestors: [...open] });
      else pieces.push({ type: "text", html: marker ? marker.asText : part });
    }
  }

  function endElement(endTag: string): void {
    open.pop();
    pieces.push({ type: "end", html: endTag });
  }

  scanHtml(html, ({ name, closes, selfClosing, start, end }) => {
    addText(start);
    done = end;
    const tag = html.slice(start, end).replace(MARKER, (_, encoded: string) => {
      const marker = decodeMarker(encoded);
      return isInCode() ? marker.asText : fillIn(marker);
    });
    const last = open.at(-1)?.name;
    const endsLast = last === "p" ? BLOCK.test(name) : last === name && ENDED_BY_SIBLING.test(name);
    if (!closes && endsLast) endElement("");

    const depth = closes ? open.findLastIndex((element) => element.name === name) : -1;
    if (depth !== -1) {
      while (open.length > depth + 1) endElement("");
      endElement(tag);
    } else if (closes || selfClosing || VOID.test(name) || open.length >= MAX_DEPTH) {
      pieces.push({ type: "text", html: tag });
    } else {
      const element = { name, startTag: tag };
      open.push(element);
      pieces.push({ type: "start", element });
    }
  });
  addText(html.length);
  while (open.length > 0) endElement("");
  return pieces;
}
