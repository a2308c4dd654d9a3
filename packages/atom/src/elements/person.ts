import { element, type XmlAttributes, type XmlElement } from "@mismiy/xml";
import { extensionElements } from "../extensions/foreign.ts";
import type { Reader } from "../input/cursor.ts";
import { objectReader } from "../input/fields.ts";
import { email, iriReference, nonBlank } from "../input/values.ts";
import { commonAttributes, leaf } from "./common.ts";

/** Makes the reader of one Person construct (RFC 4287 §3.2). */
export function personElement(name: string, bindings?: XmlAttributes): Reader<XmlElement> {
  return objectReader(
    (fields) =>
      element(name, commonAttributes(fields, bindings), [
        leaf("name", fields.required("name", nonBlank, "3.2.1")),
        leaf("uri", fields.optional("uri", iriReference, "3.2.2")),
        leaf("email", fields.optional("email", email, "3.2.3")),
        ...extensionElements(fields),
      ]),
    "name",
  );
}
