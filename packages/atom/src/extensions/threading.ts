import { element, type XmlAttributes, type XmlElement } from "@mismiy/xml";
import { commonAttributes } from "../elements/common.ts";
import { date } from "../input/date.ts";
import { type Fields, objectReader } from "../input/fields.ts";
import { absoluteIri, count, iriReference, mediaType } from "../input/values.ts";
import { THREADING } from "../namespaces.ts";
import { extensionElements, namespaceOf } from "./foreign.ts";

const IN_REPLY_TO = { rfc: 4685, section: "3" };
const REPLIES = { rfc: 4685, section: "4" };
const TOTAL = { rfc: 4685, section: "5" };
const BINDING = { "xmlns:thr": THREADING };

const inReplyToElement = objectReader((fields) =>
  element(
    "thr:in-reply-to",
    {
      ref: fields.required("ref", absoluteIri),
      type: fields.optional("type", mediaType),
      href: fields.optional("href", iriReference),
      source: fields.optional("source", iriReference),
      ...commonAttributes(fields, BINDING),
    },
    extensionElements(fields),
  ),
);

/** Reads an entry's `inReplyTo` and `totalReplies`. */
export function threadingElements(fields: Fields): (XmlElement | undefined)[] {
  const parents = fields.list("inReplyTo", inReplyToElement, IN_REPLY_TO);
  const total = fields.optional("totalReplies", count, TOTAL);
  return total === undefined ? parents : [...parents, element("thr:total", BINDING, String(total))];
}

/** Reads a link's `replyCount` and `repliesUpdated`, together with the common attributes that they could clash with. */
export function repliesAndCommonAttributes(fields: Fields, relation: string): XmlAttributes | undefined {
  const replies = fields.optional("replyCount", count, REPLIES);
  const updated = fields.optional("repliesUpdated", date);
  if (replies === undefined && updated === undefined) return commonAttributes(fields);
  const at = fields.at.citing(REPLIES);
  if (relation !== "replies") at.warn('should have the rel "replies", because it describes replies');
  const common = commonAttributes(fields, BINDING);
  for (const key of Object.keys(common ?? {})) {
    if (namespaceOf(key, common) === THREADING) {
      at.child("attributes").child(key).error("cannot be mixed with replyCount or repliesUpdated");
    }
  }
  return { ...common, "thr:count": replies, "thr:updated": updated };
}
