import { asIri } from "../derive-ids.ts";
import type { ParsedDeletedEntry, ParsedFeed } from "../model.ts";
import { ATOM_DATE, readDate } from "../values/date.ts";
import type { Context } from "../values/iri.ts";
import { extensionsOf } from "../xml/foreign.ts";
import { type Node, takeAll, takeOne } from "../xml/node.ts";
import { enter } from "./common.ts";
import { readLink } from "./link.ts";
import { readPerson, takeSource } from "./metadata.ts";
import { takeText } from "./text.ts";

const DELETED = { rfc: 6721, section: "3" };

/** Takes what a feed says about entries that are not in it (RFC 5005, RFC 6721). */
export function takeHistory(node: Node, context: Context): Pick<ParsedFeed, "archive" | "complete" | "deletedEntries"> {
  const { report } = context;
  const seen = new Set<string>();
  return {
    archive: takeOne(node, "fh:archive", report, { rfc: 5005, section: "4" }) && true,
    complete: takeOne(node, "fh:complete", report, { rfc: 5005, section: "2" }) && true,
    deletedEntries: takeAll(node, "at:deleted-entry", (child) => {
      const deleted = readDeletedEntry(child, context);
      if (!deleted) return report.error(child, `<${child.name}> needs a ref and a when; it was dropped`, DELETED);
      const key = `${deleted.ref} ${deleted.when}`;
      if (seen.has(key)) return report.error(child, `<${child.name}> repeats another; it was dropped`, DELETED);
      seen.add(key);
      return deleted;
    }),
  };
}

function readDeletedEntry(node: Node, outer: Context): ParsedDeletedEntry | undefined {
  const { report } = outer;
  const ref = asIri(node.attributes.ref);
  const when = node.attributes.when && readDate(node.attributes.when, ATOM_DATE, node, report);
  if (!ref || !when) return undefined;
  const { common, context } = enter(node, outer);
  const by = takeOne(node, "at:by", report, DELETED);
  return report.from(node, {
    ref,
    when,
    by: by && readPerson(by, context),
    comment: takeText(node, "at:comment", context),
    links: takeAll(node, "atom:link", (child) => readLink(child, context)),
    source: takeSource(node, context),
    ...common,
    extensions: extensionsOf(node, report),
  });
}
