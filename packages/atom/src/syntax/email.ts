const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const DOT_ATOM = `${ATOM}(?:\\.${ATOM})*`;
const QUOTED = '"(?:[ !#-[\\]-~]|\\\\[ -~])*"';
const DOMAIN_LITERAL = "\\[[!-Z^-~]+\\]";
const ADDRESS = new RegExp(`^(?:${DOT_ATOM}|${QUOTED})@(?:${DOT_ATOM}|${DOMAIN_LITERAL})$`);

// An address has to fit on one line of a message (RFC 2822 §2.1.1).
const LONGEST = 998;

/** True for an `addr-spec` (RFC 2822 §3.4.1) without comments or obsolete forms. That grammar is ASCII only. */
export function isEmail(text: string): boolean {
  return typeof text === "string" && text.length <= LONGEST && ADDRESS.test(text);
}
