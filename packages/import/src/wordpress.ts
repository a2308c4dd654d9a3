import { isMediaType } from "@mismiy/atom";
import { formatMoment } from "@mismiy/core";
import { type ParsedEntry, type ParsedFeed, toHtml, toText } from "@mismiy/feeds";
import { elementsNamed, textIn } from "./elements.ts";
import type { Item } from "./item.ts";
import { expandWordPressHtml } from "./wordpress-html.ts";

const WP = /wordpress\.org\/export\/[\d.]+\/?$/;
const EXCERPT = /wordpress\.org\/export\/.*excerpt/;

/** Makes the function that corrects an item by what a WordPress export says of it. Other entries pass unchanged. */
export function wordPressReader(feed: ParsedFeed): (item: Item, entry: ParsedEntry) => Item {
  const people = elementsNamed(feed.extensions, "author", WP).map(({ children }) => children);
  const names = new Map(
    people.map((person) => [textIn(person, "author_login"), textIn(person, "author_display_name")]),
  );

  const byId = new Map(feed.entries.map((entry) => [textIn(entry.extensions, "post_id", WP) || null, entry]));

  return (item, { extensions, content }) => {
    const field = (name: string): string => textIn(extensions, name, WP);
    const [type, status] = [field("post_type"), field("status") || "publish"];
    if (!type) return item;
    const meta = (key: string): string =>
      textIn(
        elementsNamed(extensions, "postmeta", WP).find(({ children }) => textIn(children, "meta_key") === key)
          ?.children,
        "meta_value",
      );
    const [href = "", length = "", mediaType = ""] = meta("enclosure").split(/\s*\n\s*/);
    const published = moment(field("post_date"), field("post_date_gmt")) ?? item.published;
    const updated = moment(field("post_modified"), field("post_modified_gmt"));
    const unwanted = elementsNamed(extensions, "category")
      .filter(({ attributes }) => attributes?.nicename === "uncategorized" || attributes?.domain === "post_format")
      .map((category) => textIn([category], "category"));
    return {
      ...item,
      kind: /^(?:trash|auto-draft)$/.test(status)
        ? "deleted item"
        : type === "wp_block"
          ? "pattern"
          : type.replaceAll("_", " "),
      slug: field("post_name") || undefined,
      published,
      updated: published && updated && Date.parse(updated) > Date.parse(published) ? updated : undefined,
      // A scheduled post is held back by its date. One that only some could read must not become public.
      isDraft: !/^(?:publish|future)$/.test(status) || field("post_password") !== "",
      authors: item.authors.map((person) => ({ ...person, name: names.get(person.name) || person.name })),
      tags: item.tags.filter((tag) => !unwanted.includes(tag)).map(decoded),
      summary: decoded(textIn(extensions, "encoded", EXCERPT)),
      html: content ? expandWordPressHtml(item.html, (id) => toHtml(byId.get(id)?.content), meta("footnotes")) : "",
      image: textIn(byId.get(meta("_thumbnail_id"))?.extensions, "attachment_url", WP) || undefined,
      enclosures: URL.canParse(href)
        ? [
            {
              rel: "enclosure",
              href,
              type: isMediaType(mediaType) ? mediaType : undefined,
              length: /^\d{1,15}$/.test(length) ? Number(length) : undefined,
            },
          ]
        : item.enclosures,
      hasSignificantNewlines: !item.html.includes("<!-- wp:"),
    };
  };
}

function decoded(html: string): string {
  return toText({ type: "html", value: html });
}

/** WordPress gives a local time and the same in UTC. The second is all zeros for a draft. */
function moment(local: string, utc: string): string | undefined {
  const [wall = NaN, instant = NaN] = [local, utc].map((text) =>
    /^[12]/.test(text) ? Date.parse(`${text.replace(" ", "T")}Z`) : NaN,
  );
  if (Number.isNaN(instant)) return Number.isNaN(wall) ? undefined : formatMoment({ instant: wall, offset: 0 });
  const offset = Math.round((wall - instant) / 60_000);
  return formatMoment({ instant, offset: Math.abs(offset) <= 14 * 60 ? offset : 0 });
}
