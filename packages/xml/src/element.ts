/** Attribute values by name. `xmlns` and `xmlns:prefix` bind namespaces, as they do in XML. */
export type XmlAttributes = Readonly<Record<string, string | number | undefined>>;

/** An element as plain data: it survives `JSON.stringify` and `structuredClone`. */
export interface XmlElement {
  /** `title`, or `dc:title` where `xmlns:dc` is bound on this element or an ancestor. */
  readonly name: string;
  readonly attributes?: XmlAttributes | undefined;
  readonly children?: readonly XmlNode[] | undefined;
}

/** A string is text, and is always escaped. */
export type XmlNode = XmlElement | string;

/** Makes an element. Children that are `undefined`, `null` or `false` are left out, so `wanted && child` works. */
export function element(
  name: string,
  attributes: XmlAttributes = {},
  children: XmlNode | readonly (XmlNode | undefined | null | false)[] = [],
): XmlElement {
  const list: readonly (XmlNode | undefined | null | false)[] = Array.isArray(children) ? children : [children];
  return {
    name,
    attributes,
    children: list.filter((child) => child !== undefined && child !== null && child !== false),
  };
}
