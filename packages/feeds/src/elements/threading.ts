import type { InReplyTo } from "@mismiy/atom";
import { asIri } from "../derive-ids.ts";
import type { ParsedEntry } from "../model.ts";
import { type Context, optionalReference } from "../values/iri.ts";
import { readCount, readMediaType } from "../values/tokens.ts";
import { type Node, takeAll, takeOne, textOf } from "../xml/node.ts";
import { enter, someExtensions } from "./common.ts";

const REPLY = { rfc: 4685, section: "3" };
const TOTAL = { rfc: 4685, section: "5" };

/** Takes an entry's elements of RFC 4685. */
export function takeThreading(node: Node, context: Context): Pick<ParsedEntry, "inReplyTo" | "totalReplies"> {
  const total = takeOne(node, "thr:total", context.report, TOTAL);
  return {
    inReplyTo: takeAll(node, "thr:in-reply-to", (child) => readReply(child, context)),
    totalReplies: total && readCount(textOf(total), total, context.report, TOTAL),
  };
}

function readReply(node: Node, outer: Context): InReplyTo | undefined {
  const { report } = outer;
  const { attributes } = node;
  const ref = asIri(attributes.ref);
  if (ref === undefined || ref !== attributes.ref)
    report.error(node, `<${node.name}> needs an absolute IRI as its ref`, REPLY);
  if (ref === undefined) {
    // As an extension it still tells an importer what the entry answers.
    node.taken = false;
    return undefined;
  }
  const { common, context } = enter(node, outer);
  return {
    ref,
    href: optionalReference(attributes.href, node, context, REPLY),
    type: readMediaType(attributes.type, node, report, REPLY),
    source: optionalReference(attributes.source, node, context, REPLY),
    ...common,
    ...someExtensions(node, report),
  };
}
