import { isAbsoluteIri, toIri } from "@mismiy/atom";
import { reportValidation } from "./check/atom.ts";
import { checkJsonFeed } from "./check/json-feed.ts";
import { checkOldAtom } from "./check/old-atom.ts";
import { checkRdf } from "./check/rdf.ts";
import { checkRss } from "./check/rss.ts";
import { completeFeed } from "./complete.ts";
import { decode } from "./decode.ts";
import { noteSourceFormat } from "./document-links.ts";
import type { FeedDraft } from "./draft.ts";
import { isOldAtom, readAtom } from "./formats/atom.ts";
import { isGemfeed, readGemfeed } from "./formats/gemfeed.ts";
import { readJsonFeed } from "./formats/json-feed.ts";
import { parseJson } from "./formats/json-fields.ts";
import { readRss } from "./formats/rss.ts";
import { checkSize } from "./limits.ts";
import type { FeedFormat, ParsedFeed } from "./model.ts";
import { FeedError, type FeedWarning, quote } from "./problems.ts";
import { Report } from "./report.ts";
import type { Node } from "./xml/node.ts";
import { parseXml } from "./xml/parse.ts";

export interface ReadOptions {
  /** The document's own URL, against which relative references are resolved. A gemfeed needs one. */
  readonly base?: string | undefined;
  /** The encoding that came with the bytes, as in an HTTP header. */
  readonly charset?: string | undefined;
  /** Also check the source strictly against its format's specification. The feed that is read stays the same. */
  readonly validate?: boolean | undefined;
}

export interface ReadResult {
  /** Always accepted by `writeFeed`. */
  readonly feed: ParsedFeed;
  readonly format: FeedFormat;
  readonly warnings: readonly FeedWarning[];
}

/** Reads a feed of any format, repairing what it must, or throws a `FeedError`. */
export function readFeed(input: string | Uint8Array, options: ReadOptions = {}): ReadResult {
  return readPage(input, options);
}

/** Reads one document. Ids are derived within `feedId` if it is given, so that all pages of a feed agree on them. */
export function readPage(input: string | Uint8Array, options: ReadOptions, feedId?: string): ReadResult {
  checkSize(input.length);
  const base = checkedBase(options.base);
  const report = new Report();
  report.strict = options.validate ?? false;
  if (report.strict) report.origins = new Map();
  const text = typeof input === "string" ? input : decode(input, options.charset, report);
  const unmarked = text.replace(/^\uFEFF+/, "");
  report.source = unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
  const draft = readDraft(base, report);
  const feed = completeFeed(draft, { base, feedId }, report);
  const format = report.format as FeedFormat;
  noteSourceFormat(feed, format);
  if (report.strict && format === "atom") reportValidation(feed, report);
  return { feed, format, warnings: report.warnings() };
}

function readDraft(base: string | undefined, report: Report): FeedDraft {
  const first = /\S/.exec(report.source)?.[0];
  if (first === undefined) throw report.refusal(undefined, "is empty", "Give the address or the file of a feed.");
  if (first === "{") {
    const fields = parseJson(report);
    if (report.strict) checkJsonFeed(report);
    return readJsonFeed(fields, base, report);
  }
  if (first !== "<" && isGemfeed(report.source)) return readGemfeed(base, report);
  const root = parseXml(report);
  if (report.strict) checkXmlFeed(root, report);
  return root.local === "feed" ? readAtom(root, base, report) : readRss(root, base, report);
}

/** Atom 1.0 is checked as it is read, and then through the model. */
function checkXmlFeed(root: Node, report: Report): void {
  if (root.local === "rss") checkRss(root, report);
  else if (root.local === "RDF") checkRdf(root, report);
  else if (isOldAtom(root)) checkOldAtom(root, report);
}

function checkedBase(base: string | undefined): string | undefined {
  if (base === undefined) return undefined;
  if (URL.canParse(base) && isAbsoluteIri(toIri(base))) return toIri(base);
  throw new FeedError(`the base ${quote(base)} is not an absolute URL`, {
    remedy: "Give the feed's own address, such as https://example.org/feed.xml.",
  });
}
