// Eleventy has no settings for a site's title or address, so they are looked for where blogs usually keep them.
import type { OldPerson, OldSettings } from "../../old-blog.ts";
import { isRecord, lookUp } from "../nunjucks/evaluate.ts";
import type { Data } from "./cascade.ts";

const DATA_NAMES = ["metadata", "site", "meta", "config", "siteConfig", "siteconfig", "siteData", "settings", "global"];
const URL_KEYS = ["url", "base", "baseUrl", "baseURL", "siteUrl", "siteURL", "domain"];

export function firstText(maps: readonly unknown[], ...keys: string[]): string | undefined {
  const values = maps.flatMap((map) => keys.map((key) => lookUp(map, key)));
  return values.find((value): value is string => typeof value === "string" && value.trim() !== "")?.trim();
}

export function toPeople(author: unknown): OldPerson[] | undefined {
  const people = [author].flat().flatMap((one) => {
    const name = typeof one === "string" ? one : firstText([one], "name");
    return name ? { name, email: firstText([one], "email"), uri: firstText([one], "url") } : [];
  });
  return people.length > 0 ? people : undefined;
}

export function siteSettings(global: Data, feedMetadata: readonly unknown[], subPath: string): OldSettings {
  const maps = [...DATA_NAMES.map((name) => global[name]), ...feedMetadata].filter(isRecord);
  const written = maps
    .flatMap((map) => URL_KEYS.flatMap((key) => firstText([map], key) ?? []))
    .find((url) => /^https?:\/\/(?!localhost|127\.0\.0\.1)/.test(url))
    ?.replace(/\/+$/, "");
  return {
    title: firstText(maps, "title", "name", "siteName", "siteTitle"),
    subtitle: firstText(maps, "subtitle", "description", "siteDescription"),
    url: written ? `${written}${written.endsWith(subPath) ? "" : subPath}/` : undefined,
    language: firstText(maps, "language", "lang", "locale"),
    authors: toPeople(maps.map((map) => map.author ?? map.authorName).find(Boolean) ?? global.author),
  };
}
