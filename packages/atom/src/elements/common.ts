import { element, type XmlAttributes, type XmlElement } from "@mismiy/xml";
import { foreignAttributes } from "../extensions/foreign.ts";
import type { Fields } from "../input/fields.ts";
import { iriReference, languageTag } from "../input/values.ts";

/** Reads `lang`, `base` and `attributes` (RFC 4287 §2). `bindings` are prefixes that the element itself needs. */
export function commonAttributes(fields: Fields, bindings?: XmlAttributes): XmlAttributes | undefined {
  const lang = fields.optional("lang", languageTag, "2");
  const base = fields.optional("base", iriReference, "2");
  const foreign = fields.optional("attributes", foreignAttributes, "2");
  if (lang === undefined && base === undefined && foreign === undefined) return bindings;
  for (const [key, uri] of Object.entries(bindings ?? {})) {
    if ((foreign?.[key] ?? uri) !== uri) fields.at.child("attributes").child(key).error(`must be "${uri}" here`);
  }
  return { "xml:lang": lang, "xml:base": base, ...foreign, ...bindings };
}

/** An element that holds only text, or nothing if there is no text to hold. */
export function leaf(name: string, text: string | undefined): XmlElement | undefined {
  return text === undefined ? undefined : element(name, undefined, text);
}
