import { type Links, relationOf } from "../elements/link.ts";
import type { Cursor } from "../input/cursor.ts";

const LICENCES = { rfc: 4946, section: "2" };
const UNSPECIFIED = "http://purl.org/atompub/license#unspecified";

export function checkLicences(links: Links, at: Cursor): void {
  if (links.filter((link) => relationOf(link) === "license").length < 2) return;
  const seen = new Set<string>();
  links.forEach((link, index) => {
    const { href, type = "", title } = link?.attributes ?? {};
    if (relationOf(link) !== "license" || href === undefined) return;
    const cursor = at.child(index, LICENCES);
    const key = `${href} ${String(type).toLowerCase()}`;
    if (seen.has(key)) cursor.error("repeats the href and type of another licence link");
    else if (href === UNSPECIFIED) {
      cursor.citing({ rfc: 4946, section: "2.1" }).error("says that the licence is unspecified, but another is given");
    } else if (title === undefined) cursor.warn("should have a title, because there are several licences");
    seen.add(key);
  });
}
