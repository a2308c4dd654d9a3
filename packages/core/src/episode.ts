import type { Values } from "./metadata/field.ts";
import { parseFlag } from "./metadata/reader.ts";
import { isExternal } from "./urls.ts";

/** What a post's custom keys say of it as an episode. A key that is missing or unusable is null. */
export interface EpisodeKeys {
  /** In seconds. */
  readonly duration: number | null;
  readonly episode: number | null;
  readonly season: number | null;
  readonly explicit: boolean | null;
  readonly image: string | null;
  /** The keys that have a value which cannot be used, each with the form that it needs. */
  readonly unusable: readonly { readonly key: string; readonly expected: string }[];
}

/** These keys are read apart from the rest, because a site with no podcast may use them for anything. */
export function readEpisodeKeys(custom: Values): EpisodeKeys {
  const unusable: { key: string; expected: string }[] = [];
  function read<T>(key: string, parse: (text: string) => T | null, expected: string): T | null {
    const value = Object.entries(custom).find(([name]) => name.toLowerCase() === key)?.[1] ?? null;
    if (value === null) return null;
    const parsed = typeof value === "object" ? null : parse(String(value).trim());
    if (parsed === null) unusable.push({ key, expected });
    return parsed;
  }
  return {
    duration: read("duration", parseDuration, "seconds or H:MM:SS, like 1:02:30"),
    episode: read("episode", parseCount, "a whole number above 0"),
    season: read("season", parseCount, "a whole number above 0"),
    explicit: read("explicit", parseFlag, "true or false"),
    image: read("image", parseImage, "a path or a web address"),
    unusable,
  };
}

function parseDuration(text: string): number | null {
  if (!/^\d{1,9}(?::[0-5]?\d){0,2}(?:\.\d+)?$/.test(text)) return null;
  return Math.round(text.split(":").reduce((total, part) => total * 60 + Number(part), 0));
}

function parseCount(text: string): number | null {
  return /^0*[1-9]\d{0,14}$/.test(text) ? Number(text) : null;
}

function parseImage(text: string): string | null {
  return isExternal(text) && !/^(?:https?:)?\/\//i.test(text) ? null : text;
}
