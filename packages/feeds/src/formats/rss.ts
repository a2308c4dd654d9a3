import { element, type XmlElement } from "@mismiy/xml";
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
import { attributeOf, childrenOf, isElement, type Node, takeAll, takeOne, valueIn } from "../xml/node.ts";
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
  if (report.format === "rdf") for (const node of [channel, ...items]) unwrapLiterals(node);
  const textInputs = holders.flatMap((holder) => takeAll(holder, "rss:textinput", readTextInput));
  // The table of contents of RSS 1.0 says nothing that the items do not.
  takeAll(channel, "rss:items", () => undefined);

  const logo = takeLogo(holders, context);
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
    logo: head.logo ?? logo,
    generator: generator === undefined ? head.generator : { name: generator },
    ...takeHistory(channel, context),
    media: takeMedia(channel, "feed", context),
    ...outer.common,
    ...common,
    lang: readLanguage(valueIn(language), language, report, "2") ?? common.lang ?? outer.common.lang,
    extensions: [...holders.flatMap((holder) => extensionsOf(holder, report)), ...textInputs],
  };
  return { at: channel, feed, entries: items.map((item) => readItem(item, context)) };
}

// A strict check of RSS 2.0 has already reported these faults, with its own rules.
const CHANNEL_RULE = { specification: "RSS 1.0", section: "<channel>" };

function checkChannel(root: Node, channel: Node, items: readonly Node[], report: Report): void {
  if (channel !== root) {
    for (const name of ["title", "link", "description"]) {
      if (childrenOf(channel, `rss:${name}`).length === 0)
        report.plainError(channel, `the channel has no <${name}>`, CHANNEL_RULE);
    }
    return;
  }
  const { key, namespace } = root.scope.resolve("channel");
  if (report.format === "rdf" && items.length === 0 && (key !== "rss:channel" || namespace === "")) {
    throw report.refusal(root, "is RDF, but not a feed: it has no RSS channel", NOT_A_FEED);
  }
  report.plainError(root, `<${root.name}> has no <channel>`, CHANNEL_RULE);
}

/**
 * The image of RSS 2.0 stays as an extension too, since Atom has no place for its title, link and size. That of RSS 1.0
 * is a resource and a pointer to it, which mean nothing in another document.
 */
function takeLogo(holders: readonly Node[], context: Context): string | undefined {
  const images = holders.flatMap((holder) => childrenOf(holder, "rss:image"));
  for (const image of images) image.taken = context.report.format === "rdf";
  const [url] = images.flatMap((image) => childrenOf(image, "rss:url"));
  const written = valueIn(url) ?? (images[0] && attributeOf(images[0], "rdf:resource"));
  return optionalReference(written, url ?? images[0], context, "4.2.8");
}

/** Restates the `textinput` of RSS 0.9 to 1.0 as RSS 2.0 has it. RSS 1.0's empty pointer to it gives nothing. */
function readTextInput(node: Node): XmlElement | undefined {
  const fields = node.children.filter(isElement).filter(({ key }) => key.startsWith("rss:"));
  if (fields.length === 0) return undefined;
  return element(
    "textInput",
    {},
    fields.map((field) => element(field.local, {}, valueIn(field) ?? "")),
  );
}

/** `writeRdf` puts the elements that are not RDF in an XML literal. They are read as if they stood in its place. */
function unwrapLiterals(node: Node): void {
  const literals = childrenOf(node, "rdf:value").filter((child) => attributeOf(child, "rdf:parseType") === "Literal");
  if (literals.length === 0) return;
  for (const literal of literals) literal.taken = true;
  node.children = [...node.children, ...literals.flatMap(({ children }) => children)];
}
