import type { XmlElement } from "./element.ts";
import { DOCUMENT_SCOPE, Prefixes } from "./namespaces.ts";
import { readOptions, type Settings, type XmlOptions } from "./options.ts";
import { XmlError, type XmlProblem } from "./problems.ts";
import { type Context, endTag, Serializer, unclosedStartTag } from "./serializer.ts";

/** Writes a document, with its declaration and a last newline. Throws an `XmlError` if it would not be well-formed. */
export function writeXml(root: XmlElement, options?: XmlOptions): string {
  const problems: XmlProblem[] = [];
  const text = serialize(root, options, problems);
  if (problems.length > 0) throw new XmlError(problems);
  return text;
}

/** The problems for which `writeXml` would throw. */
export function checkXml(root: XmlElement, options?: XmlOptions): XmlProblem[] {
  const problems: XmlProblem[] = [];
  serialize(root, options, problems);
  return problems;
}

/**
 * Writes a document in chunks: `root` with the children it has, then each of `more` as a further child, then the end
 * tag. Nothing is kept from one chunk to the next.
 */
export async function* streamXml(
  root: XmlElement,
  more: Iterable<XmlElement> | AsyncIterable<XmlElement>,
  options?: XmlOptions,
): AsyncGenerator<string, void, undefined> {
  const problems: XmlProblem[] = [];
  const settings = readOptions(options, problems);
  const prefixes = new Prefixes();
  const serializer = new Serializer(settings, prefixes, problems);
  const outer = documentContext(settings);
  const head = serializer.pieces(root, outer);
  if (!head || problems.length > 0) throw new XmlError(problems);

  // The start tag leaves before the rest is seen, so what the root binds is taken to be used.
  for (const [prefix, uri] of head.inner.scope.bindings) if (prefix !== "") prefixes.use(uri, prefix);
  yield `${declaration(settings)}${unclosedStartTag(head, serializer.declarations())}>${head.content ?? ""}`;

  let index = root.children?.length ?? 0;
  for await (const child of more) {
    const text = new Serializer(settings, new Prefixes(prefixes), problems, [index++]).writeOutermost(
      child,
      head.inner,
    );
    if (problems.length > 0) throw new XmlError(problems);
    yield head.inner.margin + text;
  }
  yield `${endTag(head, outer)}\n`;
}

function serialize(root: XmlElement, options: XmlOptions | undefined, problems: XmlProblem[]): string {
  const settings = readOptions(options, problems);
  const text = new Serializer(settings, new Prefixes(), problems).writeOutermost(root, documentContext(settings));
  return `${declaration(settings)}${text}\n`;
}

function documentContext({ step }: Settings): Context {
  return { scope: DOCUMENT_SCOPE, defaultNamespace: "", margin: step === "" ? "" : "\n" };
}

function declaration({ ascii }: Settings): string {
  return `<?xml version="1.0" encoding="${ascii ? "US-ASCII" : "UTF-8"}"?>\n`;
}
