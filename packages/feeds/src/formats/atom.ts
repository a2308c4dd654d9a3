import type { EntryDraft, FeedDraft } from "../draft.ts";
import { enter, takeDate } from "../elements/common.ts";
import { readContent } from "../elements/content.ts";
import { takeIssued, takeModified, takePeople, takeSubjects } from "../elements/dublin-core.ts";
import { takeHistory } from "../elements/history.ts";
import { takeMedia } from "../elements/media.ts";
import { takeHead, takeId, takeMetadata, takeSource } from "../elements/metadata.ts";
import { takeText } from "../elements/text.ts";
import { takeThreading } from "../elements/threading.ts";
import { checkEntryCount } from "../limits.ts";
import type { Report } from "../report.ts";
import { ATOM_DATE, W3C_DATE } from "../values/date.ts";
import type { Context } from "../values/iri.ts";
import { extensionsOf } from "../xml/foreign.ts";
import { childrenOf, type Node, ruleFor, takeAll, takeOne } from "../xml/node.ts";
import { ATOM, OLD_ATOM } from "../xml/scope.ts";

/** Reads Atom 1.0 or 0.3. The older names are read in both, because many feeds were only half converted. */
export function readAtom(root: Node, base: string | undefined, report: Report): FeedDraft {
  const isOld = isOldAtom(root);
  report.format = isOld ? "atom-0.3" : "atom";
  if (!isOld && root.namespace !== ATOM) report.error(root, `<${root.name}> is not in the namespace ${ATOM}`, "1.2");
  const { common, context } = enter(root, { base, report });
  const nodes = takeAll(root, "atom:entry", (node) => node);
  checkEntryCount(nodes.length);
  const head = takeHead(root, context);
  const feed = {
    ...head,
    subtitle: head.subtitle ?? takeText(root, old(root, "atom:tagline", report), context),
    rights: head.rights ?? takeText(root, old(root, "atom:copyright", report), context),
    updated: head.updated ?? takeDate(root, old(root, "atom:modified", report), W3C_DATE, context),
    ...takeHistory(root, context),
    media: takeMedia(root, "feed", context),
    ...common,
    extensions: extensionsOf(root, report),
  };
  return { at: root, feed, entries: nodes.map((node) => readEntry(node, context)) };
}

export function isOldAtom({ namespace, attributes }: Node): boolean {
  return namespace !== ATOM && (namespace === OLD_ATOM || "version" in attributes);
}

function readEntry(node: Node, outer: Context): EntryDraft {
  const { report } = outer;
  const { common, context } = enter(node, outer);
  const isOld = report.format !== "atom";
  const metadata = takeMetadata(node, context);
  const content = takeOne(node, "atom:content", report);
  const { inReplyTo, totalReplies } = takeThreading(node, context);
  const entry = {
    id: takeId(node, context),
    title: takeText(node, "atom:title", context),
    updated:
      takeDate(node, "atom:updated", ATOM_DATE, context) ??
      takeDate(node, old(node, "atom:modified", report), W3C_DATE, context) ??
      (isOld ? takeModified(node, context) : undefined),
    published:
      takeDate(node, "atom:published", ATOM_DATE, context) ??
      takeDate(node, old(node, "atom:issued", report), W3C_DATE, context) ??
      takeDate(node, old(node, "atom:created", report), W3C_DATE, context) ??
      (isOld ? takeIssued(node, context) : undefined),
    contributors: metadata.contributors,
    links: metadata.links,
    rights: metadata.rights,
    // Atom 0.3 had no categories, and its feeds made do with Dublin Core.
    authors: isOld ? [...metadata.authors, ...takePeople(node, "dc:creator")] : metadata.authors,
    categories: isOld ? [...metadata.categories, ...takeSubjects(node)] : metadata.categories,
    summary: takeText(node, "atom:summary", context),
    content: content && readContent(content, context),
    source: takeSource(node, context),
    media: takeMedia(node, "entry", context),
    inReplyTo,
    totalReplies,
    extensions: extensionsOf(node, report),
    ...common,
  };
  return { at: node, entry };
}

/** Gives back the key of an element of Atom 0.3, after reporting its use in Atom 1.0. */
function old(parent: Node, key: string, report: Report): string {
  const [node] = report.format === "atom" ? childrenOf(parent, key) : [];
  if (node) report.error(node, `<${node.name}> belongs to Atom 0.3`, ruleFor(parent));
  return key;
}
