import { Fragment } from "./fragment.ts";
import type { Marker } from "./markers.ts";
import { type Call, type Piece, piecesOf } from "./pieces.ts";

export interface Expansion {
  /** `inner` is null for a tag that stands alone. */
  render(marker: Marker, inner: string | null): string;
  warn(marker: Marker, cause: string, remedy: string): void;
}

// A template may show its inner HTML twice, so the output can double with each level.
const MAX_NESTING = 16;

/** Replaces the markers in `html` with their snippets' output, innermost first. */
export function expandMarkers(html: string, expansion: Expansion): string {
  const pieces = piecesOf(html, (marker) => renderAlone(marker, expansion));
  const closings = pairCalls(pieces);
  const outer: { fragment: Fragment; opening: Call; closing: Call; depth: number }[] = [];
  const tooDeep = new Set<Call>();
  let fragment = new Fragment(0);

  for (const piece of pieces) {
    if (piece.type === "start") fragment.start(piece.element);
    else if (piece.type === "end") fragment.end(piece.html);
    else if (piece.type === "text") fragment.write(piece.html);
    if (piece.type !== "call") continue;

    const closing = closings.get(piece);
    const pair = outer.at(-1);
    if (closing && outer.length >= MAX_NESTING) {
      const cause = `Snippets are nested more than ${MAX_NESTING} deep, so this one shows as text.`;
      expansion.warn(piece.marker, cause, "Close some of the snippets around it first.");
      tooDeep.add(closing);
      fragment.write(piece.marker.asText);
    } else if (tooDeep.has(piece)) {
      fragment.write(piece.marker.asText);
    } else if (closing) {
      // An element that holds only one of the two tags is split there, so that the inner HTML is balanced.
      const depth = sharedDepth(piece, closing);
      fragment.cutTo(depth);
      outer.push({ fragment, opening: piece, closing, depth });
      fragment = new Fragment(depth);
      fragment.resume(piece.ancestors.slice(depth));
    } else if (pair?.closing === piece) {
      outer.pop();
      const inner = fragment.finish().trim();
      fragment = pair.fragment;
      fragment.insert(expansion.render(pair.opening.marker, inner));
      fragment.resume(piece.ancestors.slice(pair.depth));
    } else {
      fragment.insert(renderAlone(piece.marker, expansion));
    }
  }
  return fragment.finish();
}

function renderAlone(marker: Marker, { render, warn }: Expansion): string {
  const { kind, name } = marker;
  if (kind === "closing") {
    warn(marker, `{{< /${name} >}} closes a snippet that is not open.`, `Remove it, or add {{< ${name} >}} before it.`);
  } else if (kind === "malformed") {
    const remedy = `Write it like {{< ${name} key="value" >}}, and check its quotes.`;
    warn(marker, `The tag of the snippet “${name}” cannot be read, so it shows as text.`, remedy);
  } else return render(marker, null);
  return marker.asText;
}

/** The closing tag of each opening tag that has one. It closes the nearest open tag of its name. */
function pairCalls(pieces: readonly Piece[]): Map<Call, Call> {
  const closings = new Map<Call, Call>();
  const open: Call[] = [];
  const counts = new Map<string, number>();
  const count = (name: string, change: number) => counts.set(name, (counts.get(name) ?? 0) + change);
  for (const piece of pieces) {
    if (piece.type !== "call") continue;
    const { kind, name } = piece.marker;
    if (kind === "opening") {
      open.push(piece);
      count(name, 1);
    }
    if (kind !== "closing" || !counts.get(name)) continue;
    for (let opening = open.pop(); opening; opening = open.pop()) {
      count(opening.marker.name, -1);
      if (opening.marker.name !== name) continue;
      closings.set(opening, piece);
      break;
    }
  }
  return closings;
}

function sharedDepth(a: Call, b: Call): number {
  const depth = a.ancestors.findIndex((element, at) => element !== b.ancestors[at]);
  return depth === -1 ? a.ancestors.length : depth;
}
