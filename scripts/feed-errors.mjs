import { FeedError, readFeed } from "../packages/feeds/dist/index.js";

/** The errors for which `mismiy feed check` would fail a document, one to a string. */
export function errorsIn(source) {
  try {
    const { warnings } = readFeed(source, { validate: true });
    return warnings
      .filter(({ severity }) => severity === "error")
      .map(({ line, message }) => `line ${line}: ${message}`);
  } catch (error) {
    if (error instanceof FeedError) return [error.message];
    throw error;
  }
}
