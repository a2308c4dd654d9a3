import { dropForbidden } from "@mismiy/xml";
import { decodeHTML } from "entities/decode";
import type { ParsedText } from "../model.ts";

export function plain(value: string): ParsedText {
  return { type: "text", value };
}

/** True if a reader would see nothing, once the writer has dropped what XML forbids. */
export function isBlank(text: string | undefined): boolean {
  return text === undefined || dropForbidden(text).trim() === "";
}

/** The words of a short text, such as a title, without its markup. */
export function wordsOf({ type, value }: ParsedText): string {
  const text = type === "text" ? value : decodeHTML(value.replace(/<[^<>]*>/g, ""));
  return dropForbidden(text).replace(/\s+/g, " ").trim();
}
