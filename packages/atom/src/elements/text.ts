import { element, type XmlAttributes, type XmlElement, type XmlNode } from "@mismiy/xml";
import type { Reader } from "../input/cursor.ts";
import { type Fields, objectReader } from "../input/fields.ts";
import { isBlank, oneOf, string } from "../input/values.ts";
import { commonAttributes } from "./common.ts";
import { xhtmlDiv } from "./xhtml.ts";

export const TEXT_TYPES: readonly string[] = ["text", "html", "xhtml"];
const textType = oneOf(...TEXT_TYPES);

/** Makes the reader of one Text construct (RFC 4287 §3.1). */
export function textElement(name: string, bindings?: XmlAttributes): Reader<XmlElement> {
  return objectReader((fields) => {
    const type = fields.optional("type", textType, "3.1.1");
    return element(name, { type, ...commonAttributes(fields, bindings) }, textChildren(fields, type));
  }, "value");
}

/** Reads `value` as plain text, HTML or XHTML. */
export function textChildren(fields: Fields, type: string | undefined): (XmlNode | undefined)[] {
  if (type !== "xhtml") return [fields.required("value", string)];
  // No indentation around the div either, for readers that take the element's whole text.
  return ["", fields.required("value", xhtmlDiv, "3.1.1.3")];
}

export function isBlankText(text: XmlElement | undefined): boolean {
  const [only] = text?.children ?? [];
  return text?.attributes?.type !== "xhtml" && typeof only === "string" && isBlank(only);
}
