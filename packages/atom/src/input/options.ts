import { checkXml, element, type XmlOptions } from "@mismiy/xml";
import { Cursor } from "./cursor.ts";
import { objectReader } from "./fields.ts";

export type WriteOptions = Pick<XmlOptions, "indent" | "encoding">;

const asGiven = (value: unknown): unknown => value;
const knownOptions = objectReader(
  (fields) =>
    ({ indent: fields.optional("indent", asGiven), encoding: fields.optional("encoding", asGiven) }) as WriteOptions,
);

/** Starts a reading of a document that `section` of RFC 4287 governs, and checks the options for writing it. */
export function begin(section: string, options: WriteOptions | undefined): { at: Cursor; settings?: WriteOptions } {
  const at = new Cursor({ problems: [], encoding: options?.encoding === "ascii" ? "ascii" : "utf-8" }, section);
  if (options === undefined) return { at };
  const settings = knownOptions(options, at.child("options", null));
  // The XML writer owns these options, so it judges their values.
  for (const { path, message } of checkXml(element("feed"), settings)) at.child(path, null).error(message);
  return { at, settings };
}
