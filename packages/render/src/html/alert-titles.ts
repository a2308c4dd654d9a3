// A post is compiled with English titles on its alerts. The site's own words go in as its page or entry is made.
import { escapeHtml } from "./escape.ts";

/** Marks a title that the writer did not give. Its value is the alert's type. */
export const ALERT_ATTRIBUTE = "data-alert";

const TITLE = /(<strong data-alert="([^"]+)">)[^<]*/g;

export function alertTypesIn(html: string): string[] {
  return html.includes(ALERT_ATTRIBUTE)
    ? [...new Set(Array.from(html.matchAll(TITLE), ([, , type = ""]) => type))]
    : [];
}

export function withAlertTitles(html: string, byType: ReadonlyMap<string, string>): string {
  return html.replace(TITLE, (whole, tag: string, type: string) => {
    const title = byType.get(type);
    return title === undefined ? whole : tag + escapeHtml(title);
  });
}
