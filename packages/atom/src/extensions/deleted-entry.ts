import { element, type XmlElement } from "@mismiy/xml";
import { commonAttributes } from "../elements/common.ts";
import { linkElement } from "../elements/link.ts";
import { personElement } from "../elements/person.ts";
import { sourceElement } from "../elements/source.ts";
import { textElement } from "../elements/text.ts";
import { date } from "../input/date.ts";
import { type Fields, objectReader } from "../input/fields.ts";
import { absoluteIri } from "../input/values.ts";
import { TOMBSTONES } from "../namespaces.ts";
import { extensionElements } from "./foreign.ts";

const DELETED = { rfc: 6721, section: "3" };
const BINDING = { "xmlns:at": TOMBSTONES };
const byElement = personElement("at:by", BINDING);
const commentElement = textElement("at:comment", BINDING);

const deletedEntryElement = objectReader((fields) =>
  element(
    "at:deleted-entry",
    {
      ref: fields.required("ref", absoluteIri),
      when: fields.required("when", date),
      ...commonAttributes(fields, BINDING),
    },
    [
      fields.optional("by", byElement, "3.2"),
      fields.optional("comment", commentElement, "3.1"),
      ...fields.list("links", linkElement, "4.2.7"),
      fields.optional("source", sourceElement, "4.2.11"),
      ...extensionElements(fields),
    ],
  ),
);

/** Reads a feed's `deletedEntries`. */
export function deletedEntryElements(fields: Fields): (XmlElement | undefined)[] {
  const elements = fields.list("deletedEntries", deletedEntryElement, DELETED);
  const seen = new Set<string>();
  elements.forEach((deleted, index) => {
    const { ref, when } = deleted?.attributes ?? {};
    if (ref === undefined || when === undefined) return;
    const key = `${ref} ${when}`;
    if (seen.has(key)) fields.at.child("deletedEntries", DELETED).child(index).error("repeats another's ref and when");
    seen.add(key);
  });
  return elements;
}
