import type { FeedDraft } from "../draft.ts";
import { enter, takeDate } from "../elements/common.ts";
import { takeModified, takeUntyped } from "../elements/dublin-core.ts";
import { takeHistory } from "../elements/history.ts";
import { takeMedia } from "../elements/media.ts";
import { takeHead } from "../elements/metadata.ts";
import { checkEntryCount } from "../limits.ts";
import type { Report } from "../report.ts";
import { RSS_DATE } from "../values/date.ts";
import { type Context, optionalReference } from "../values/iri.ts";
import { readLanguage } from "../values/tokens.ts";
import { extensionsOf } from "../xml/foreign.ts";
import { attributeOf, childrenOf, type Node, takeAll, takeOne, valueIn } from "../xml/node.ts";
import { NOT_A_FEED } from "../xml/tree.ts";
import { readItem } from "./rss-item.ts";
import { takeRssMetadata } from "./rss-metadata.ts";

/** Reads RSS 0.90 to 2.0. Items are found inside the channel and beside it, whichever the version asks for. */
export function readRss(root: Node, base: string | undefined, report: Report): FeedDraft {
  report.format = root.local === "RDF" ? "rdf" : "rss";
  const outer = enter(root, { base, report });
  const channel = takeOne(root, "rss:channel", report) ?? root;
  const { common, context } = channel === root ? outer : enter(channel, outer.context);
  const holders = [...new Set([channel, root])];
  const items = holders.flatMap((holder) => takeAll(holder, "rss:item", (node) => node));
  checkEntryCount(items.length);
  checkChannel(root, channel, items, report);
  // The table of contents of RSS 1.0 says nothing that the items do not.
  takeAll(channel, "rss:items", () => undefined);

  const head = takeHead(channel, context);
  const generator = valueIn(takeOne(channel, "rss:generator", report));
  const language = takeOne(channel, "rss:language", report) ?? takeOne(channel, "dc:language", report);
  const feed = {
    ...head,
    id: head.id ?? (attributeOf(channel, "rdf:about")?.trim() || undefined),
    title:
      takeUntyped(channel, "rss:title", "text", context) ??
      head.title ??
      takeUntyped(channel, "dc:title", "text", context),
    subtitle:
      takeUntyped(channel, "rss:description", "text", context) ??
      head.subtitle ??
      takeUntyped(channel, "dc:description", "text", context),
    updated:
      head.updated ??
      takeDate(channel, "rss:lastBuildDate", RSS_DATE, context) ??
      takeModified(channel, context) ??
      takeDate(channel, "rss:pubDate", RSS_DATE, context),
    ...takeRssMetadata(channel, head, "rss:managingEditor", context),
    logo: head.logo ?? logoOf(holders, context),
    generator: generator === undefined ? head.generator : { name: generator },
    ...takeHistory(channel, context),
    media: takeMedia(channel, "feed", context),
    ...outer.common,
    ...common,
    lang: readLanguage(valueIn(language), language, report, "2") ?? common.lang ?? outer.common.lang,
    extensions: holders.flatMap((holder) => extensionsOf(holder, report)),
  };
  return { at: channel, feed, entries: items.map((item) => readItem(item, context)) };
}

function checkChannel(root: Node, channel: Node, items: readonly Node[], report: Report): void {
  if (channel !== root) {
    for (const name of ["title", "link", "description"]) {
      if (childrenOf(channel, `rss:${name}`).length === 0) report.error(channel, `the channel has no <${name}>`);
    }
    return;
  }
  const { key, namespace } = root.scope.resolve("channel");
  if (report.format === "rdf" && items.length === 0 && (key !== "rss:channel" || namespace === "")) {
    throw report.refusal(root, "is RDF, but not a feed: it has no RSS channel", NOT_A_FEED);
  }
  report.error(root, `<${root.name}> has no <channel>`);
}

/** The image stays as an extension too, since Atom has no place for its title, link and size. */
function logoOf(holders: readonly Node[], context: Context): string | undefined {
  const [url] = holders.flatMap((holder) => childrenOf(holder, "rss:image")).flatMap((it) => childrenOf(it, "rss:url"));
  return optionalReference(valueIn(url), url, context, "4.2.8");
}
