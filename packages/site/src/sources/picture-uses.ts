import { detached, isExternal, lineAt, percentDecode } from "@mismiy/core";
import { type AddressedDocument, leadImageOf } from "@mismiy/core/internal";
import { pictureSources, wikiNameOf } from "@mismiy/render/internal";

/** A picture that an article shows, or names as its `image`, with the line on which it does. */
export type PictureUse = readonly [reference: string, line: number | null];

/** The pictures that may be files of the site. `text` is the whole source. */
export function pictureUsesIn(
  document: AddressedDocument,
  html: string,
  text: string,
  siteUrl: string | null,
): PictureUse[] {
  const lead = leadImageOf(document.custom)?.reference;
  const references = new Set([...pictureSources(html), ...(lead === undefined ? [] : [lead])]);
  return [...references]
    .filter((reference) => !isExternal(reference) || (siteUrl !== null && reference.startsWith(siteUrl)))
    .map((reference) => {
      const offset = [reference, wikiNameOf(reference) ?? percentDecode(reference)]
        .map((form) => text.indexOf(form))
        .find((at) => at !== -1);
      return [detached(reference), offset === undefined ? null : lineAt(text, offset)];
    });
}
