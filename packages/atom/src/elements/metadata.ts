import type { XmlElement } from "@mismiy/xml";
import { checkLicences } from "../extensions/licence.ts";
import type { Reader } from "../input/cursor.ts";
import type { Fields } from "../input/fields.ts";
import { iriReference } from "../input/values.ts";
import { categoryElement } from "./category.ts";
import { leaf } from "./common.ts";
import { generatorElement } from "./generator.ts";
import { checkAlternates, type Links, linkElement } from "./link.ts";
import { personElement } from "./person.ts";
import { isBlankText, textElement } from "./text.ts";

const authorElement = personElement("author");
const contributorElement = personElement("contributor");
const rightsElement = textElement("rights");
const titleText = textElement("title");

export const subtitleElement: Reader<XmlElement> = textElement("subtitle");

export const titleElement: Reader<XmlElement> = (value, at) => {
  const title = titleText(value, at);
  if (isBlankText(title)) at.warn("is empty, so readers have nothing to list");
  return title;
};

export interface SharedMetadata {
  readonly elements: readonly (XmlElement | undefined)[];
  readonly links: Links;
  readonly hasAuthor: boolean;
}

/** Reads the keys that feeds, sources and entries share. */
export function sharedMetadata(fields: Fields): SharedMetadata {
  const authors = fields.list("authors", authorElement, "3.2");
  const contributors = fields.list("contributors", contributorElement, "3.2");
  const links = fields.list("links", linkElement, "4.2.7");
  checkAlternates(links, fields.at.child("links"));
  checkLicences(links, fields.at.child("links"));
  const categories = fields.list("categories", categoryElement, "4.2.2");
  const rights = fields.optional("rights", rightsElement, "4.2.10");
  const elements = [...authors, ...contributors, ...links, ...categories, rights];
  return { elements, links, hasAuthor: authors.length > 0 };
}

/** Reads `icon`, `logo` and `generator`, which feeds and sources have. */
export function brandElements(fields: Fields): (XmlElement | undefined)[] {
  return [
    leaf("icon", fields.optional("icon", iriReference, "4.2.5")),
    leaf("logo", fields.optional("logo", iriReference, "4.2.8")),
    fields.optional("generator", generatorElement, "4.2.4"),
  ];
}
