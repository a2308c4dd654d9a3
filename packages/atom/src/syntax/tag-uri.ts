const TAG = /^tag:(?:[\w.+-]+@)?([a-z\d.-]+),\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?:/i;
const BAD_LABEL = /^[.-]|[.-]$|\.[.-]|-\./;

/** True if an IRI starts as a tag URI must: with a domain or an email address, and a date (RFC 4151 §2.1). */
export function isTagUri(iri: string): boolean {
  const domain = TAG.exec(iri)?.[1];
  return domain !== undefined && !BAD_LABEL.test(domain);
}
