import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

/** What a built site's search index holds, as `title|text` by address. */
export function indexedIn(site) {
  const folder = site.path("pub/pagefind/fragment");
  const texts = readdirSync(folder).map((name) => gunzipSync(readFileSync(`${folder}/${name}`)).toString());
  const pages = texts.map((text) => JSON.parse(text.slice(text.indexOf("{"))));
  return Object.fromEntries(pages.map(({ url, meta, content }) => [url, `${meta.title}|${content}`]));
}
