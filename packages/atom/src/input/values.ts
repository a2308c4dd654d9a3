import { dropForbidden } from "@mismiy/xml";
import { isEmail } from "../syntax/email.ts";
import { isAbsoluteIri, isIriReference, toIri } from "../syntax/iri.ts";
import { isLanguageTag } from "../syntax/language-tag.ts";
import { isMediaType } from "../syntax/media-type.ts";
import { isTagUri } from "../syntax/tag-uri.ts";
import type { Cursor, Reader } from "./cursor.ts";
import { describe } from "./describe.ts";

export function string(value: unknown, at: Cursor): string | undefined {
  return typeof value === "string" ? value : at.error(`must be a string, not ${describe(value)}`);
}

/** True if a reader would see nothing, once the writer has dropped what XML forbids. */
export function isBlank(text: string): boolean {
  return dropForbidden(text).trim() === "";
}

export function nonBlank(value: unknown, at: Cursor): string | undefined {
  const text = string(value, at);
  if (text === undefined || !isBlank(text)) return text;
  return at.error(`must have some text that XML can hold, not ${describe(text)}`);
}

export function boolean(value: unknown, at: Cursor): boolean | undefined {
  return typeof value === "boolean" ? value : at.error(`must be true or false, not ${describe(value)}`);
}

export function count(value: unknown, at: Cursor): number | undefined {
  if (typeof value === "number" && Number.isSafeInteger(value) && value >= 0) return value;
  return at.error(`must be a whole number, zero or more, not ${describe(value)}`);
}

export function quantity(value: unknown, at: Cursor): number | undefined {
  if (typeof value === "number" && Number.isFinite(value) && value >= 0) return value;
  return at.error(`must be a number, zero or more, not ${describe(value)}`);
}

export function matching(test: (text: string) => boolean, wanted: string): Reader<string> {
  return (value, at) =>
    typeof value === "string" && test(value) ? value : at.error(`must be ${wanted}, not ${describe(value)}`);
}

export function oneOf(...choices: string[]): Reader<string> {
  return matching((text) => choices.includes(text), `one of ${choices.map(describe).join(", ")}`);
}

function iriReader(test: (text: string) => boolean, wanted: string): Reader<string> {
  return (value, at) => {
    if (typeof value === "string" && test(value)) return value;
    const encoded = typeof value === "string" ? toIri(value) : undefined;
    const remedy = encoded !== undefined && test(encoded) ? `; percent-encoded, it is ${describe(encoded)}` : "";
    return at.error(`must be ${wanted}, not ${describe(value)}${remedy}`);
  };
}

export const absoluteIri: Reader<string> = iriReader(isAbsoluteIri, 'an absolute IRI, such as "https://example.org/1"');
export const iriReference: Reader<string> = iriReader(isIriReference, "an IRI or a relative reference");
export const email: Reader<string> = matching(isEmail, 'an email address, such as "ada@example.org"');
export const languageTag: Reader<string> = matching(isLanguageTag, 'a language tag, such as "en-GB"');
export const mediaType: Reader<string> = matching(isMediaType, 'a media type, such as "text/html"');

/** The id of a feed, an entry or a source. A malformed tag URI is only a warning, because a published id must stay. */
export function identifier(value: unknown, at: Cursor): string | undefined {
  const iri = absoluteIri(value, at);
  if (iri !== undefined && /^tag:/i.test(iri) && !isTagUri(iri)) {
    at.citing({ rfc: 4151, section: "2.1" }).warn(
      `should have a domain or an email address and a date, as "tag:example.org,2026:blog" does, but is ${describe(iri)}`,
    );
  }
  return iri;
}
