import { element, type XmlElement } from "@mismiy/xml";
import { extensionElements } from "../extensions/foreign.ts";
import type { Reader } from "../input/cursor.ts";
import { date } from "../input/date.ts";
import { objectReader } from "../input/fields.ts";
import { identifier } from "../input/values.ts";
import { commonAttributes, leaf } from "./common.ts";
import { brandElements, sharedMetadata, subtitleElement, titleElement } from "./metadata.ts";

/** RFC 4287 §4.2.11. */
export const sourceElement: Reader<XmlElement> = objectReader((fields) => {
  for (const key of ["id", "title", "updated"]) {
    if (!fields.has(key)) fields.at.child(key).warn("should be copied from the source feed");
  }
  return element("source", commonAttributes(fields), [
    leaf("id", fields.optional("id", identifier, "4.2.6")),
    fields.optional("title", titleElement, "4.2.14"),
    fields.optional("subtitle", subtitleElement, "4.2.12"),
    leaf("updated", fields.optional("updated", date)),
    ...sharedMetadata(fields).elements,
    ...brandElements(fields),
    ...extensionElements(fields),
  ]);
});
