import { type Category, type Generator, isAbsoluteIri, isEmail, type Person } from "@mismiy/atom";
import { asIri } from "../derive-ids.ts";
import type { Metadata, ParsedSource } from "../model.ts";
import { quote } from "../problems.ts";
import { ATOM_DATE } from "../values/date.ts";
import { type Context, optionalReference } from "../values/iri.ts";
import { withoutClashes } from "../values/link.ts";
import { personFrom } from "../values/person.ts";
import { extensionsOf } from "../xml/foreign.ts";
import { type Node, takeAll, takeOne, textOf, valueIn } from "../xml/node.ts";
import { enter, someExtensions, takeDate, takeReference } from "./common.ts";
import { readLink } from "./link.ts";
import { takeText } from "./text.ts";

/** Takes the Atom elements that feeds, sources and entries share. RSS borrows them too. */
export function takeMetadata(node: Node, context: Context): Omit<Metadata, "extensions"> {
  return {
    authors: takeAll(node, "atom:author", (child) => readPerson(child, context)),
    contributors: takeAll(node, "atom:contributor", (child) => readPerson(child, context)),
    categories: takeAll(node, "atom:category", (child) => readCategory(child, context)),
    links: takeAll(node, "atom:link", (child) => readLink(child, context)),
    rights: takeText(node, "atom:rights", context),
  };
}

/** Takes the Atom elements that feeds and sources share. The id is as written. */
export function takeHead(node: Node, context: Context): Omit<ParsedSource, "extensions"> {
  const generator = takeOne(node, "atom:generator", context.report);
  return {
    id: takeId(node, context),
    title: takeText(node, "atom:title", context),
    subtitle: takeText(node, "atom:subtitle", context),
    updated: takeDate(node, "atom:updated", ATOM_DATE, context),
    ...takeMetadata(node, context),
    icon: takeReference(node, "atom:icon", context, "4.2.5"),
    logo: takeReference(node, "atom:logo", context, "4.2.8"),
    generator: generator && readGenerator(generator, context),
  };
}

/** An id is never resolved or normalised, because it is compared character by character (RFC 4287 §4.2.6.1). */
export function takeId(parent: Node, { report }: Context): string | undefined {
  const node = takeOne(parent, "atom:id", report);
  if (!node) return undefined;
  const text = textOf(node);
  if (isAbsoluteIri(text)) return text;
  if (text.trim() !== text) report.notAtom(node, "the id has white space around it", "3");
  return text.trim() || undefined;
}

/** RFC 4287 §4.2.11. */
export function takeSource(parent: Node, outer: Context): ParsedSource | undefined {
  const { report } = outer;
  const node = takeOne(parent, "atom:source", report);
  if (!node) return undefined;
  const { common, context } = enter(node, outer);
  const head = takeHead(node, context);
  const id = asIri(head.id);
  if (id !== head.id) report.notAtom(node, `the id ${quote(head.id ?? "")} is not an absolute IRI`, "4.2.6");
  const links = withoutClashes(head.links, node, "4.2.11", report);
  return report.from(node, { ...head, id, links, ...common, extensions: extensionsOf(node, report) });
}

/** RFC 4287 §3.2. */
export function readPerson(node: Node, outer: Context): Person | undefined {
  const { report } = outer;
  const { common, context } = enter(node, outer);
  const nameNode = takeOne(node, "atom:name", report, "3.2.1");
  const uri =
    takeReference(node, "atom:uri", context, "3.2.2") ??
    (report.format === "atom" ? undefined : takeReference(node, "atom:url", context, "3.2.2"));
  const emailNode = takeOne(node, "atom:email", report, "3.2.3");
  const address = valueIn(emailNode);
  const email = address && isEmail(address) ? address : personFrom(address ?? "").email;
  if (emailNode && (email === undefined || email !== address)) {
    report.notAtom(emailNode, `${quote(address ?? "")} is not an email address`, "3.2.3");
  }
  const rest = { uri, email, ...common, ...someExtensions(node, report) };
  if (nameNode && valueIn(nameNode)) {
    return { name: report.format === "atom" ? textOf(nameNode) : textOf(nameNode).trim(), ...rest };
  }
  report.notAtom(node, `<${node.name}> has no name`, "3.2.1");
  const name = email ?? (uri?.trim() || valueIn(node));
  return name === undefined ? undefined : { name, ...rest };
}

/** RFC 4287 §4.2.2. */
function readCategory(node: Node, outer: Context): Category | undefined {
  const { report } = outer;
  const { term: written, scheme: writtenScheme, label } = node.attributes;
  if (!written?.trim()) report.notAtom(node, `<${node.name}> has no term`, "4.2.2.1");
  const term = written?.trim() ? written : label?.trim() || valueIn(node);
  if (term === undefined) return undefined;
  const scheme = asIri(writtenScheme);
  if (scheme !== writtenScheme) {
    report.notAtom(node, `the scheme ${quote(writtenScheme ?? "")} is not an absolute IRI`, "4.2.2.2");
  }
  return { term, scheme, label, ...enter(node, outer).common, ...someExtensions(node, report) };
}

/** RFC 4287 §4.2.4. Atom 0.3 has `url` for `uri`. */
function readGenerator(node: Node, outer: Context): Generator | undefined {
  const { common, context } = enter(node, outer);
  const uri = optionalReference(node.attributes.uri ?? node.attributes.url, node, context, "4.2.4");
  const name = valueIn(node) ?? uri?.trim();
  return name ? { name, uri, version: node.attributes.version, ...common } : undefined;
}
