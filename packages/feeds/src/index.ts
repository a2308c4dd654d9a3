export { type HistoryOptions, loadFeedHistory } from "./load/history.ts";
export { type LoadOptions, type LoadResult, loadFeed } from "./load/load.ts";
export type {
  FeedFormat,
  ParsedContent,
  ParsedDeletedEntry,
  ParsedEntry,
  ParsedFeed,
  ParsedLink,
  ParsedSource,
  ParsedText,
} from "./model.ts";
export { FeedError, type FeedWarning, type LocatedWarning } from "./problems.ts";
export { type ReadOptions, type ReadResult, readFeed } from "./read.ts";
