import { element, type XmlElement } from "@mismiy/xml";
import type { Reader } from "../input/cursor.ts";
import { objectReader } from "../input/fields.ts";
import { iriReference, nonBlank, string } from "../input/values.ts";
import { commonAttributes } from "./common.ts";

/** RFC 4287 §4.2.4. */
export const generatorElement: Reader<XmlElement> = objectReader((fields) => {
  const attributes = {
    uri: fields.optional("uri", iriReference),
    version: fields.optional("version", string),
    ...commonAttributes(fields),
  };
  return element("generator", attributes, fields.required("name", nonBlank));
}, "name");
