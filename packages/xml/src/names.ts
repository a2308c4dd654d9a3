// NameStartChar and NameChar (XML 1.0 §2.3), without the colon (Namespaces in XML §3).
const START =
  "A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F" +
  "\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}";
const BAD_PART = new RegExp(`^[^${START}]|[^\\u0300-\\u036F${START}0-9.\\xB7\\u203F\\u2040-]`, "u");
const ASCII_NAME = /^[A-Za-z_][\w.-]*(?::[A-Za-z_][\w.-]*)?$/;

/** Why `name` cannot name an element or attribute, or undefined if it can. */
export function nameFault(name: string, ascii: boolean): string | undefined {
  if (ASCII_NAME.test(name)) return undefined;
  const parts = name.split(":");
  if (parts.length > 2 || parts.some((part) => part === "" || BAD_PART.test(part))) {
    return `${JSON.stringify(name)} is not an XML name`;
  }
  // Character references do not work in names.
  return ascii ? `the name ${JSON.stringify(name)} cannot be written in ASCII` : undefined;
}

/** The part of a name before its colon, or "". */
export function prefixOf(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? "" : name.slice(0, colon);
}
