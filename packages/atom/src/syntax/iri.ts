import { isIpLiteral } from "./ip-literal.ts";

// `ucschar` (RFC 3987 §2.2), less the bidirectional formatting characters that §4.1 forbids.
const PLANES = [..."123456789ABCD"].map((plane) => `\\u{${plane}0000}-\\u{${plane}FFFD}`).join("");
const UCS = `\\xA0-\\u200D\\u2010-\\u2029\\u202F-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFEF${PLANES}\\u{E1000}-\\u{EFFFD}`;
const PRIVATE = "\\uE000-\\uF8FF\\u{F0000}-\\u{FFFFD}\\u{100000}-\\u{10FFFD}";

/** Finds what a component may not hold, given what it allows beyond unreserved characters, sub-delims and escapes. */
function forbiddenBeyond(allowed: string): RegExp {
  return new RegExp(`[^\\w.~!$&'()*+,;=%${UCS}${allowed}-]|%(?![\\dA-Fa-f]{2})`, "gu");
}

const NOT_IN_USER = forbiddenBeyond(":");
const NOT_IN_HOST = forbiddenBeyond("");
const NOT_IN_PATH = forbiddenBeyond(":@/");
const NOT_IN_QUERY = forbiddenBeyond(`:@/?${PRIVATE}`);
const NOT_IN_FRAGMENT = forbiddenBeyond(":@/?");

const SCHEME = /^[A-Za-z][A-Za-z\d+.-]*:/;
// After RFC 3986 appendix B. It matches any string at the first attempt.
const COMPONENTS = /^([A-Za-z][A-Za-z\d+.-]*:)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;
// Most ids and links have one of these shapes, and need no closer look.
const PLAIN = /^(?:https?:\/\/[\w.-]+\/|tag:\w|urn:\w)[\w.~,:/-]*$/;

/** Percent-encodes what an IRI reference forbids, each component by its own rules, and leaves the rest as it is. */
export function toIri(text: string): string {
  if (PLAIN.test(text)) return text;
  const [, scheme = "", authority, path = "", query, fragment] = COMPONENTS.exec(text) ?? [];
  let iri = scheme;
  if (authority !== undefined) iri += `//${encodeAuthority(authority)}`;
  const encodedPath = encode(path, NOT_IN_PATH);
  // A colon in the first segment would read as the end of a scheme (RFC 3986 §4.2).
  iri += iri === "" ? encodedPath.replace(/^[^/]+/, (segment) => segment.replaceAll(":", "%3A")) : encodedPath;
  if (query !== undefined) iri += `?${encode(query, NOT_IN_QUERY)}`;
  if (fragment !== undefined) iri += `#${encode(fragment, NOT_IN_FRAGMENT)}`;
  return iri;
}

/** True for an IRI or a relative reference (RFC 3987 §2.2), as an `href` must be. */
export function isIriReference(text: string): boolean {
  return typeof text === "string" && toIri(text) === text;
}

/** True for an IRI with a scheme, as an id must be (RFC 4287 §4.2.6). It may have a fragment. */
export function isAbsoluteIri(text: string): boolean {
  return isIriReference(text) && SCHEME.test(text);
}

function encodeAuthority(authority: string): string {
  const at = authority.lastIndexOf("@");
  const user = at < 0 ? "" : `${encode(authority.slice(0, at), NOT_IN_USER)}@`;
  const port = /:\d*$/.exec(authority)?.[0] ?? "";
  const host = authority.slice(at + 1, authority.length - port.length);
  return user + (isIpLiteral(host) ? host : encode(host, NOT_IN_HOST)) + port;
}

function encode(component: string, forbidden: RegExp): string {
  // A lone surrogate has no UTF-8 form, so it becomes U+FFFD, as it does in a URL.
  return component.replace(forbidden, (character) =>
    encodeURIComponent(/\p{Cs}/u.test(character) ? "\uFFFD" : character),
  );
}
