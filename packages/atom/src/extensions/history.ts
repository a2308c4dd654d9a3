import { element, type XmlElement } from "@mismiy/xml";
import { hasRelation, type Links } from "../elements/link.ts";
import type { Fields } from "../input/fields.ts";
import { boolean } from "../input/values.ts";
import { HISTORY } from "../namespaces.ts";

const COMPLETE = { rfc: 5005, section: "2" };
const ARCHIVED = { rfc: 5005, section: "4" };
const TO_OTHER_ENTRIES = ["previous", "next", "prev-archive", "next-archive"];

/** Reads a feed's `complete` and `archive`. */
export function historyElements(fields: Fields, links: Links): (XmlElement | undefined)[] {
  const complete = fields.optional("complete", boolean, COMPLETE);
  const archive = fields.optional("archive", boolean, ARCHIVED);
  if (complete && (archive || TO_OTHER_ENTRIES.some((rel) => hasRelation(links, rel)))) {
    fields.at.child("complete", COMPLETE).warn("says that all entries are here, but the feed is paged or archived");
  }
  if (archive && !hasRelation(links, "current")) {
    fields.at.child("links", ARCHIVED).warn('should have a "current" link, because this is an archive');
  }
  return [complete ? marker("fh:complete") : undefined, archive ? marker("fh:archive") : undefined];
}

function marker(name: string): XmlElement {
  return element(name, { "xmlns:fh": HISTORY });
}
