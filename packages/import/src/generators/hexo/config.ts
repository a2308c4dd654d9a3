import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Report, Values } from "@mismiy/core";
import type { OldFeed } from "../../old-blog.ts";
import { asList, asMap, asText, filesUnder, readDataFile } from "../data-files.ts";

export interface Config {
  readonly values: Values;
  /** The site's address, without a last slash. */
  readonly url: string | undefined;
  /** What the ids in its feed start with, without a last slash. */
  readonly idBase: string | undefined;
  /** The `root` without its last slash. */
  readonly subPath: string;
  readonly zone: string | undefined;
  /** The zone of the computer that built the site, which Hexo uses for the dates in addresses. */
  readonly buildZone: string;
  readonly packages: string;
}

export function textOf(folder: string, source: string): string {
  try {
    return readFileSync(join(folder, source), "utf8");
  } catch {
    return "";
  }
}

export function readConfig(folder: string, givenUrl: string | undefined, report: Report): Config {
  const values = readDataFile(folder, "_config.yml", report) ?? {};
  const written = asText(values.url)?.replace(/\/+$/, "");
  const isUsable = written && URL.canParse(written) && !/^http:\/\/(?:yoursite|example)\.com$/.test(written);
  // With `root` set and no path in `url`, the site is under the root, but its feed's ids are not.
  const root = posix.join("/", asText(values.root) ?? "").replace(/\/$/, "");
  const lacksRoot = isUsable && root !== "" && new URL(written).pathname === "/";
  const ownUrl = lacksRoot ? written + root : written;
  const url = givenUrl?.replace(/\/$/, "") ?? (isUsable ? ownUrl : undefined);
  const zone = knownZone(asText(values.timezone), report);
  const workflows = filesUnder(join(folder, ".github/workflows"), [], report).map((file) =>
    textOf(folder, `.github/workflows/${file}`),
  );
  const build = workflows.find((text) => /hexo|run build/.test(text));
  const isBuiltInUtc = build !== undefined && !/\bTZ\b|timezone/i.test(build);
  return {
    values,
    url,
    idBase: lacksRoot ? written : url,
    subPath: (url ? new URL(url).pathname : (asText(values.root) ?? "")).replace(/\/$/, ""),
    zone,
    buildZone: isBuiltInUtc ? "UTC" : (zone ?? "UTC"),
    packages: textOf(folder, "package.json"),
  };
}

function knownZone(zone: string | undefined, report: Report): string | undefined {
  try {
    new Intl.DateTimeFormat("en", { timeZone: zone });
    return zone;
  } catch {
    report.warn(
      { file: "_config.yml", line: null },
      `“${zone}” is not a time zone, so dates are read as UTC.`,
      "Use a name such as Asia/Tokyo.",
    );
    return undefined;
  }
}

/** The feeds of hexo-generator-feed. */
export function feedsOf({ values, idBase, packages }: Config): OldFeed[] {
  const feed = asMap(values.feed);
  if (feed.enable === false || (!values.feed && !packages.includes("hexo-generator-feed"))) return [];
  const types = asList(feed.type).length > 1 ? ["atom", "rss2"] : [asList(feed.type)[0] === "rss2" ? "rss2" : "atom"];
  const paths = Array.isArray(feed.path) === Array.isArray(feed.type) ? asList(feed.path) : [];
  return types.map((type, i) => {
    const path = posix.join("/", asText(paths[i]) ?? type);
    const id = type === "atom" && idBase ? `${idBase}/` : undefined;
    return { path: posix.extname(path) ? path : `${path}.xml`, format: type === "atom" ? "atom" : "rss", id };
  });
}
