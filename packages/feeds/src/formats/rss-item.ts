import { asIri } from "../derive-ids.ts";
import type { EntryDraft } from "../draft.ts";
import { enter, takeDate } from "../elements/common.ts";
import { readContent } from "../elements/content.ts";
import { takeIssued, takeModified, takeUntyped } from "../elements/dublin-core.ts";
import { takeMedia } from "../elements/media.ts";
import { takeId, takeMetadata, takeSource } from "../elements/metadata.ts";
import { takeText, xhtmlWithin } from "../elements/text.ts";
import { takeThreading } from "../elements/threading.ts";
import type { ParsedContent, ParsedLink, ParsedSource } from "../model.ts";
import { ATOM_DATE, RSS_DATE } from "../values/date.ts";
import { type Context, optionalReference, readReference } from "../values/iri.ts";
import { plain } from "../values/text.ts";
import { readCount, readMediaType } from "../values/tokens.ts";
import { extensionsOf } from "../xml/foreign.ts";
import { attributeOf, childrenOf, type Node, takeAll, takeOne, valueIn } from "../xml/node.ts";
import { takeLinks, takeRssMetadata } from "./rss-metadata.ts";

const ITEM_RULE = { specification: "RSS 2.0", section: "Elements of <item>" };
const RDF_ITEM_RULE = { specification: "RSS 1.0", section: "<item>" };
const ENCLOSURE_RULE = { specification: "RSS 2.0", section: "<enclosure> sub-element of <item>" };

export function readItem(node: Node, outer: Context): EntryDraft {
  const { report } = outer;
  const { common, context } = enter(node, outer);
  const guid = takeOne(node, "rss:guid", report);
  const guidText = valueIn(guid);
  // Subscribers know the item by this text, so it stays as an extension if it cannot be the id.
  if (guid && asIri(guidText) !== guidText) guid.taken = false;
  const metadata = takeRssMetadata(node, takeMetadata(node, context), "rss:author", context);
  const { inReplyTo, totalReplies } = takeThreading(node, context);
  const entry = {
    id: guidText ?? takeId(node, context) ?? (attributeOf(node, "rdf:about")?.trim() || undefined),
    title:
      takeUntyped(node, "rss:title", "text", context) ??
      takeText(node, "atom:title", context) ??
      takeUntyped(node, "dc:title", "text", context),
    updated: takeDate(node, "atom:updated", ATOM_DATE, context) ?? takeModified(node, context),
    published:
      takeDate(node, "rss:pubDate", RSS_DATE, context) ??
      takeDate(node, "atom:published", ATOM_DATE, context) ??
      takeIssued(node, context),
    authors: metadata.authors,
    contributors: metadata.contributors,
    categories: metadata.categories,
    rights: metadata.rights,
    links: [
      ...(guid && !metadata.links.some(({ rel }) => rel === "alternate") ? permalink(guid, context) : []),
      ...metadata.links,
      ...takeAll(node, "rss:enclosure", (child) => readEnclosure(child, context)),
      ...takeAll(node, "enc:enclosure", (child) => readEnclosure(child, context)),
      ...takeLinks(node, "rss:comments", "replies", context).map((link) => ({ ...link, type: "text/html" })),
    ],
    summary:
      takeUntyped(node, "rss:description", "html", context) ??
      takeText(node, "atom:summary", context) ??
      takeUntyped(node, "dc:description", "html", context) ??
      takeUntyped(node, "itunes:summary", "text", context),
    content: takeContent(node, context) ?? takeShowNotes(node, context),
    source: takeSource(node, context) ?? takeRssSource(node, context),
    media: takeMedia(node, "entry", context),
    inReplyTo,
    totalReplies,
    extensions: extensionsOf(node, report),
    ...common,
  };
  if (!entry.title && !entry.summary) {
    const rule = report.format === "rdf" ? RDF_ITEM_RULE : ITEM_RULE;
    report.plainError(node, "the item has neither a <title> nor a <description>", rule);
  }
  return { at: node, entry };
}

/** A guid is the item's address unless it says otherwise, but many that are no address fail to say so. */
function permalink(guid: Node, context: Context): ParsedLink[] {
  const href = valueIn(guid) ?? "";
  const flag = guid.attributes.isPermaLink ?? guid.attributes.ispermalink ?? "true";
  if (flag.trim().toLowerCase() !== "true" || !/^(?:[a-z][a-z\d+.-]*:\/)?\//i.test(href)) return [];
  return [{ rel: "alternate", href: readReference(href, guid, context, "4.2.7.1") }];
}

function readEnclosure(node: Node, outer: Context): ParsedLink | undefined {
  const { report } = outer;
  const get = (name: string): string | undefined =>
    (node.attributes[name] ?? attributeOf(node, `enc:${name}`)) || undefined;
  const href = get("url") ?? attributeOf(node, "rdf:resource");
  if (href === undefined) return report.plainError(node, `<${node.name}> has no url; it was dropped`, ENCLOSURE_RULE);
  if (node.key === "rss:enclosure" && !(get("type") && get("length"))) {
    report.plainError(node, `<${node.name}> needs a type and a length`, ENCLOSURE_RULE);
  }
  return {
    rel: "enclosure",
    href: readReference(href, node, enter(node, outer).context, "4.2.7.1"),
    type: readMediaType(get("type"), node, report, "4.2.7.3"),
    length: readCount(get("length"), node, report, "4.2.7.6"),
  };
}

function takeContent(item: Node, outer: Context): ParsedContent | undefined {
  const encoded =
    takeUntyped(item, "content:encoded", "html", outer) ?? takeUntyped(item, "rss:fullitem", "html", outer);
  if (encoded) return encoded;
  const content = takeOne(item, "atom:content", outer.report);
  if (content) return readContent(content, outer);
  const body = takeOne(item, "xhtml:body", outer.report);
  if (!body) return undefined;
  const { common, context } = enter(body, outer);
  return xhtmlWithin(body, common, context);
}

/** Beside a description, a podcast's summary is the longer text. */
function takeShowNotes(item: Node, context: Context): ParsedContent | undefined {
  const isFree = childrenOf(item, "itunes:summary").some(({ taken }) => !taken);
  return isFree ? takeUntyped(item, "itunes:summary", "text", context) : undefined;
}

function takeRssSource(item: Node, context: Context): ParsedSource | undefined {
  const node = takeOne(item, "rss:source", context.report);
  if (!node) return undefined;
  const title = valueIn(node);
  const href = optionalReference(node.attributes.url, node, context, "4.2.7.1");
  const links = href ? [{ rel: "self", href }] : [];
  return {
    title: title ? plain(title) : undefined,
    authors: [],
    contributors: [],
    categories: [],
    links,
    extensions: [],
  };
}
