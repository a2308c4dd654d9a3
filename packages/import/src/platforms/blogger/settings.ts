import { toBaseUrl } from "@mismiy/core";

/** By their names in lower case, such as `blog_time_zone`. */
export type BloggerSettings = ReadonlyMap<string, string>;

/** Takeout's settings.csv has one row of names and one of values. */
export function settingsInCsv(text: string): BloggerSettings {
  const [, head = "", row = ""] = /^(.*)\r?\n([\s\S]*)/.exec(text.trimStart()) ?? [];
  const cellsOf = (line: string): string[] =>
    Array.from(`,${line}`.matchAll(/,(?:"((?:[^"]|"")*)"|([^,\r\n]*))/g), ([, quoted, bare = ""]) =>
      quoted === undefined ? bare : quoted.replaceAll('""', '"'),
    );
  const values = cellsOf(row);
  return new Map(cellsOf(head).map((name, at) => [name.toLowerCase(), values[at]?.trim() ?? ""]));
}

/** A blog's own domain, where the settings have one, comes before its name on blogspot.com. */
export function urlIn(settings: BloggerSettings): string | undefined {
  const subdomain = settings.get("blog_subdomain");
  const domain = [settings.get("blog_publishing_mode"), subdomain].find((it) => /^[\w-]+(?:\.[\w-]+)+$/.test(it ?? ""));
  const host = domain ?? (subdomain && `${subdomain}.blogspot.com`);
  return (host && toBaseUrl(`https://${host}/`)) || undefined;
}
