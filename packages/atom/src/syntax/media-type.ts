const NAME = "[\\w!#$&.+^-]{1,127}"; // RFC 4288 §4.2
const TOKEN = "[\\w!#$%&'*+.^`{|}~-]+"; // RFC 2045 §5.1
const QUOTED = '"(?:[ !#-[\\]-~]|\\\\[ -~])*"';
const MEDIA_TYPE = new RegExp(`^${NAME}/${NAME}(?: *; *${TOKEN}=(?:${TOKEN}|${QUOTED}))*$`);

// Far above any real type. It keeps the pattern's repeated groups from exhausting the engine's stack.
const LONGEST = 4096;

/** True for `type/subtype`, with or without parameters. */
export function isMediaType(text: string): boolean {
  return typeof text === "string" && text.length <= LONGEST && MEDIA_TYPE.test(text);
}

/** How `atom:content` carries a media type (RFC 4287 §4.1.3.3). It cannot carry a composite one (§4.1.3.1). */
export function carriageOf(mediaType: string): "xml" | "text" | "base64" | "composite" {
  const essence = (mediaType.split(";", 1)[0] ?? "").trim().toLowerCase();
  if (/^(?:multipart|message)\//.test(essence)) return "composite";
  if (/[+/]xml$|^(?:text|application)\/xml-(?:dtd|external-parsed-entity)$/.test(essence)) return "xml";
  return essence.startsWith("text/") ? "text" : "base64";
}
