const PRIMARY_SUBTAG = /^[A-Za-z]{1,8}(?:-|$)/;
const BAD_SUBTAG = /[^A-Za-z0-9-]|[^-]{9}|--|-$/;

/** True for a tag of RFC 3066 §2.1, whose grammar also admits every later BCP 47 tag. */
export function isLanguageTag(text: string): boolean {
  return typeof text === "string" && PRIMARY_SUBTAG.test(text) && !BAD_SUBTAG.test(text);
}
