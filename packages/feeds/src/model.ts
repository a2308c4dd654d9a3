import type {
  Category,
  DeletedEntry,
  Entry,
  Feed,
  Generator,
  InlineContent,
  InReplyTo,
  Link,
  OutOfLineContent,
  Person,
  Source,
  Text,
  XmlElement,
} from "@mismiy/atom";

/** "rss" is RSS 0.91 to 2.0; "rdf" is RSS 0.90 and 1.0. */
export type FeedFormat = "atom" | "atom-0.3" | "rss" | "rdf" | "json" | "gemfeed";

/** `Wide`, with the keys of `Narrow` replaced. */
type With<Wide, Narrow> = Omit<Wide, keyof Narrow> & Narrow;

export interface ParsedText extends Text {
  readonly type: "text" | "html" | "xhtml";
}

/** The value of a media type is text, XML markup or base64, as the type demands. */
export type ParsedContent = ParsedText | With<InlineContent, { readonly value: string }> | OutOfLineContent;

export interface ParsedLink extends Link {
  readonly rel: string;
  readonly repliesUpdated?: string | undefined;
}

export interface Metadata {
  readonly authors: readonly Person[];
  readonly contributors: readonly Person[];
  readonly categories: readonly Category[];
  readonly links: readonly ParsedLink[];
  readonly rights?: ParsedText | undefined;
  readonly extensions: readonly XmlElement[];
}

interface SourceKeys extends Metadata {
  readonly title?: ParsedText | undefined;
  readonly subtitle?: ParsedText | undefined;
  readonly updated?: string | undefined;
  readonly generator?: Generator | undefined;
}

interface FeedKeys extends SourceKeys {
  readonly title: ParsedText;
  readonly updated: string;
  readonly deletedEntries: readonly ParsedDeletedEntry[];
  readonly entries: readonly ParsedEntry[];
}

interface EntryKeys extends Metadata {
  readonly title: ParsedText;
  readonly updated: string;
  readonly published?: string | undefined;
  readonly summary?: ParsedText | undefined;
  readonly content?: ParsedContent | undefined;
  readonly source?: ParsedSource | undefined;
  readonly inReplyTo: readonly InReplyTo[];
}

interface DeletedEntryKeys {
  readonly when: string;
  readonly by?: Person | undefined;
  readonly comment?: ParsedText | undefined;
  readonly links: readonly ParsedLink[];
  readonly source?: ParsedSource | undefined;
  readonly extensions: readonly XmlElement[];
}

/** A `Feed` with no shorthand: texts, links, people and categories are objects, and dates are RFC 3339 text. */
export type ParsedFeed = With<Feed, FeedKeys>;
export type ParsedEntry = With<Entry, EntryKeys>;
export type ParsedSource = With<Source, SourceKeys>;
export type ParsedDeletedEntry = With<DeletedEntry, DeletedEntryKeys>;
