import { isAbsoluteIri, isEmail, isLanguageTag, isMediaType } from "@mismiy/atom";
import type { Rule } from "../report.ts";
import { rfc822Fault, withoutComments } from "../values/rfc822.ts";

/** A kind of value that an element or an attribute of RSS holds. */
export interface ValueType {
  /** Completes a sentence about a wrong value, and gives undefined for a right one. */
  fault(text: string): string | undefined;
  /** Where the type is defined, if that is not where its element is. */
  readonly rule?: Rule;
}

function typeOf(test: (text: string) => boolean, wanted: string, rule?: Rule): ValueType {
  return { fault: (text) => (test(text) ? undefined : `is not ${wanted}`), ...(rule && { rule }) };
}

export function oneOf(...choices: string[]): ValueType {
  return typeOf((text) => choices.includes(text), `one of ${choices.join(", ")}`);
}

export function integer(least: number, most = Number.POSITIVE_INFINITY): ValueType {
  const range = Number.isFinite(most) ? `from ${least} to ${most}` : `of ${least} or more`;
  return typeOf(
    (text) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most,
    `a whole number ${range}`,
  );
}

/** RSS is older than IRIs, so its URLs are ASCII. */
export function isRssUrl(text: string): boolean {
  return isAbsoluteIri(text) && /^[!-~]+$/.test(text) && !/^(?:https?|ftp):(?!\/\/[^/?#])/i.test(text);
}

/** An address with or without a name, in either form of RFC 2822 §3.4, or as a mailto URL. */
export function isContact(text: string): boolean {
  const decoded = /^mailto:/i.test(text)
    ? text.slice("mailto:".length).replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    : text;
  const mailbox = withoutComments(decoded).trim();
  return isEmail(/^[^<>]*<([^<>]*)>$/.exec(mailbox)?.[1] ?? mailbox);
}

/** A tag that starts with an ISO 639 code, or is registered or private (RFC 1766 §2). */
export function isRssLanguage(text: string): boolean {
  return isLanguageTag(text) && /^(?:[a-z]{2,3}(?:-|$)|[ix]-)/i.test(text);
}

const profile = (section: string): Rule => ({ specification: "RSS Best Practices Profile", section });

export const TEXT: ValueType = { fault: () => undefined };
export const NOT_BLANK = typeOf((text) => text !== "", "allowed to be empty");
export const DATE: ValueType = { fault: rfc822Fault, rule: { rfc: 822, section: "5" } };
export const FULL_URL = typeOf(
  isRssUrl,
  'a full URL in ASCII, such as "https://example.org/caf%C3%A9"',
  profile("URLs"),
);
export const CONTACT = typeOf(
  isContact,
  'an email address, such as "ada@example.org (Ada)"',
  profile("E-mail Addresses"),
);
export const LANGUAGE = typeOf(isRssLanguage, 'a language code, such as "en-GB"');
export const MEDIA_TYPE = typeOf(isMediaType, 'a media type, such as "audio/mpeg"');
