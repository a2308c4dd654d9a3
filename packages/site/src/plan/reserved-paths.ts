export const RECORD_NAME = ".mismiy-record.json";
export const STAGING_NAME = ".mismiy-staging";

/** Whether a path in the output folder belongs to Mismiy or to git, and so can never be a file of the site. */
export function isReserved(path: string): boolean {
  const hasHiddenPart = path.startsWith(".") || path.includes("/.");
  return hasHiddenPart && /^\.mismiy-(?:record\.json|staging)(?:\/|$)|(?:^|\/)\.git(?:\/|$)/i.test(path);
}
