import { element, type XmlElement } from "@mismiy/xml";
import { extensionElements } from "../extensions/foreign.ts";
import type { Reader } from "../input/cursor.ts";
import { objectReader } from "../input/fields.ts";
import { absoluteIri, nonBlank, string } from "../input/values.ts";
import { commonAttributes } from "./common.ts";

/** RFC 4287 §4.2.2. */
export const categoryElement: Reader<XmlElement> = objectReader((fields) => {
  const attributes = {
    term: fields.required("term", nonBlank, "4.2.2.1"),
    scheme: fields.optional("scheme", absoluteIri, "4.2.2.2"),
    label: fields.optional("label", string, "4.2.2.3"),
    ...commonAttributes(fields),
  };
  return element("category", attributes, extensionElements(fields));
}, "term");
