import { isAbsoluteIri, type XmlAttributes, type XmlElement } from "@mismiy/atom";
import { LIMITS } from "../limits.ts";
import type { Report } from "../report.ts";
import { type DateSyntax, readDate } from "../values/date.ts";
import { type Context, optionalReference } from "../values/iri.ts";
import { readLanguage } from "../values/tokens.ts";
import { extensionsOf, foreignAttributes } from "../xml/foreign.ts";
import { type Node, takeOne, textOf } from "../xml/node.ts";

export interface Common {
  lang?: string;
  base?: string;
  attributes?: XmlAttributes;
}

/** Reads the attributes that any element may have (RFC 4287 §2), and gives the context for what is inside it. */
export function enter(node: Node, outer: Context): { common: Common; context: Context } {
  const common: Common = {};
  const lang = readLanguage(node.attributes["xml:lang"], node, outer.report, "2");
  let base = optionalReference(node.attributes["xml:base"], node, outer, "2");
  if (base !== undefined && base.length > LIMITS.inheritedLength) {
    base = outer.report.warn(node, `xml:base is longer than ${LIMITS.inheritedLength} characters; it was ignored`);
  }
  const attributes = foreignAttributes(node);
  if (lang !== undefined) common.lang = lang;
  if (base !== undefined) common.base = base;
  if (attributes) common.attributes = attributes;
  return { common, context: base !== undefined && isAbsoluteIri(base) ? { ...outer, base } : outer };
}

export function takeDate(parent: Node, key: string, syntax: DateSyntax, { report }: Context): string | undefined {
  const node = takeOne(parent, key, report);
  if (!node) return undefined;
  const text = textOf(node);
  // Only Atom 1.0 forbids white space around a date (RFC 4287 §3).
  return readDate(report.format === "atom" ? text : text.trim(), syntax, node, report);
}

/** Takes a child whose text is a reference, such as `icon`. */
export function takeReference(parent: Node, key: string, outer: Context, section: string): string | undefined {
  const node = takeOne(parent, key, outer.report);
  if (!node) return undefined;
  const text = outer.report.format === "atom" ? textOf(node) : textOf(node).trim() || undefined;
  return optionalReference(text, node, enter(node, outer).context, section);
}

/** For the small elements, which have the key `extensions` only if they have some. */
export function someExtensions(node: Node, report: Report): { extensions: XmlElement[] } | undefined {
  const extensions = extensionsOf(node, report);
  return extensions.length > 0 ? { extensions } : undefined;
}
