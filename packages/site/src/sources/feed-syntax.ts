import { isAbsoluteIri, isEmail, isIriReference, isLanguageTag, isMediaType, toIri } from "@mismiy/atom";
import type { FeedSyntax } from "@mismiy/core";

export const ATOM_SYNTAX: FeedSyntax = {
  isId: isAbsoluteIri,
  isLink: (text) => isIriReference(toIri(text)),
  isEmail,
  isLanguage: isLanguageTag,
  isMediaType,
};
