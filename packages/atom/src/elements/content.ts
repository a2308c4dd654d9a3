import { element, type XmlElement, type XmlNode } from "@mismiy/xml";
import { verbatim, xmlElement } from "../extensions/foreign.ts";
import type { Cursor, Reader } from "../input/cursor.ts";
import { describe, kindOf } from "../input/describe.ts";
import { type Fields, objectReader } from "../input/fields.ts";
import { iriReference, matching, string } from "../input/values.ts";
import { isBase64, toBase64 } from "../syntax/base64.ts";
import { carriageOf, isMediaType } from "../syntax/media-type.ts";
import { commonAttributes } from "./common.ts";
import { TEXT_TYPES, textChildren } from "./text.ts";
import { markupNodes } from "./xhtml.ts";

const isCarried = (type: string): boolean => isMediaType(type) && carriageOf(type) !== "composite";
const outOfLineType = matching(isCarried, "a media type other than multipart/* or message/*");
const inlineType = matching(
  (type) => TEXT_TYPES.includes(type) || isCarried(type),
  '"text", "html", "xhtml" or a media type other than multipart/* or message/*',
);

/** RFC 4287 §4.1.3. */
export const contentElement: Reader<XmlElement> = objectReader(
  (fields) => (fields.has("src") ? outOfLine(fields) : inline(fields)),
  "value",
);

/** True for content that a reader may be unable to show, so that the entry must have a summary (RFC 4287 §4.1.2). */
export function needsSummary(content: XmlElement | undefined): boolean {
  const { src, type = "text" } = content?.attributes ?? {};
  return src !== undefined || (!TEXT_TYPES.includes(String(type)) && carriageOf(String(type)) === "base64");
}

function outOfLine(fields: Fields): XmlElement {
  const type = fields.optional("type", outOfLineType, "4.1.3.2");
  const src = fields.required("src", iriReference, "4.1.3.2");
  fields.optional("value", (_, at) => at.error("must be left out when there is a src"), "4.1.3.2");
  if (!fields.has("type")) fields.at.child("type", "4.1.3.2").warn("should be given when there is a src");
  return element("content", { type, src, ...commonAttributes(fields) });
}

function inline(fields: Fields): XmlElement {
  const type = fields.optional("type", inlineType, "4.1.3.1");
  return element("content", { type, ...commonAttributes(fields) }, inlineChildren(fields, type));
}

function inlineChildren(fields: Fields, type: string | undefined): (XmlNode | undefined)[] {
  if (type === undefined || TEXT_TYPES.includes(type)) return textChildren(fields, type);
  const carriage = carriageOf(type);
  if (carriage === "xml") return ["", ...(fields.required("value", xmlNodes, "4.1.3.3") ?? [])];
  return [fields.required("value", carriage === "text" ? string : base64, "4.1.3.3")];
}

function xmlNodes(value: unknown, at: Cursor): (XmlNode | undefined)[] | undefined {
  return typeof value === "string" ? markupNodes(value, at)?.map(verbatim) : [xmlElement(value, at)];
}

function base64(value: unknown, at: Cursor): string | undefined {
  if (kindOf(value) === "Uint8Array") return toBase64(value as Uint8Array);
  if (typeof value === "string" && isBase64(value)) return value;
  return at.error(`must be a Uint8Array or base64 for a type that is neither text nor XML, not ${describe(value)}`);
}
