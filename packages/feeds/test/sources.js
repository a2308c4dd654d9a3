import { writeFeed } from "@mismiy/atom";
import { readFeed } from "../src/index.ts";

export const ATOM = 'xmlns="http://www.w3.org/2005/Atom"';
export const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
export const UPDATED = "<updated>2026-01-01T00:00:00Z</updated>";
export const DATED = "<pubDate>Thu, 01 Jan 2026 00:00:00 GMT</pubDate>";

/** A valid feed on line 1, with `inside` starting on line 2. */
export const atom = (inside, attributes = "") =>
  `<feed ${ATOM} ${attributes}><id>urn:x:feed</id><title>Notes</title>${UPDATED}<author><name>Ada</name></author>\n${inside}</feed>`;

export const entry = (inside = "<content>Hi</content>", id = "urn:x:1") =>
  `<entry><id>${id}</id><title>One</title>${UPDATED}${inside}</entry>`;

export const rss = (inside, link = "https://example.org/") =>
  `<rss version="2.0"><channel><title>Notes</title><link>${link}</link><description/>\n${inside}</channel></rss>`;

/** Reads, and proves that the result can be written. `notes` are the warnings, one to a string. */
export function read(source, options) {
  const result = readFeed(source, options);
  writeFeed(result.feed);
  const notes = result.warnings.map(
    ({ line, severity, message, rfc, section }) =>
      `${line} ${severity}: ${message}${rfc ? ` (${rfc} §${section})` : ""}`,
  );
  return { ...result, notes, first: result.feed.entries[0] };
}

export function refusal(source, options) {
  try {
    return readFeed(source, options);
  } catch (error) {
    return error;
  }
}

/** What a strict check finds, one to a string, with the rule's source. */
export function findings(source) {
  return readFeed(source, { validate: true }).warnings.map(
    ({ line, severity, message, rfc, specification, section }) => {
      return `${line} ${severity}: ${message} [${rfc ?? specification}: ${section}]`;
    },
  );
}

export const errorsIn = (source) => findings(source).filter((finding) => /^\w+ error/.test(finding));
