import { dropForbidden } from "@mismiy/xml";
import { decodeHTMLStrict } from "entities/decode";
import { quote } from "../problems.ts";

const REFERENCE = /&(?:#(\d+)|#[xX]([\dA-Fa-f]+)|([A-Za-z_][\w.-]*));/y;
// Pieces are joined as they come, since one array could not hold those of the longest text.
const BATCH = 8192;

/** Told of a reference that is not well-formed. `isEntity` means that a DTD could have defined it. */
export type Complaint = (index: number, message: string, isEntity: boolean) => void;

/** Expands character references and the entities of XML and HTML. A name needs its semicolon, so `&copy=2` is safe. */
export function expandReferences(text: string, complain: Complaint): string {
  let index = text.indexOf("&");
  if (index < 0) return text;
  const pieces: string[] = [];
  let expanded = "";
  let done = 0;
  const put = (character: string, length: number): void => {
    pieces.push(text.slice(done, index), character);
    done = index + length;
    if (pieces.length >= BATCH) expanded += pieces.splice(0).join("");
  };
  for (; index >= 0; index = text.indexOf("&", index + 1)) {
    // Escaped HTML is most of a feed, and these are nearly all of its references.
    if (text.startsWith("lt;", index + 1)) put("<", 4);
    else if (text.startsWith("gt;", index + 1)) put(">", 4);
    else if (text.startsWith("amp;", index + 1)) put("&", 5);
    else if (text.startsWith("quot;", index + 1)) put('"', 6);
    else if (text.startsWith("apos;", index + 1)) put("'", 6);
    else {
      REFERENCE.lastIndex = index;
      const match = REFERENCE.exec(text);
      if (match) put(expand(match, complain), match[0].length);
      else complain(index, '"&" starts no reference; it was read as &amp;', false);
    }
  }
  pieces.push(text.slice(done));
  return expanded + pieces.join("");
}

function expand({ 0: reference, 1: decimal, 2: hex, 3: name, index }: RegExpExecArray, complain: Complaint): string {
  if (name !== undefined) {
    const text = decodeHTMLStrict(reference);
    const outcome = text === reference ? "it was kept as text" : "it was read as in HTML";
    complain(index, `${quote(reference)} is not an entity of XML; ${outcome}`, true);
    return text;
  }
  const point = Number(decimal ?? `0x${hex}`);
  const character = point > 0x10ffff ? "" : dropForbidden(String.fromCodePoint(point));
  if (character === "") complain(index, `${quote(reference)} is a character that XML forbids; it was dropped`, false);
  return character;
}
