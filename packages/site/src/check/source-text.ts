// A build keeps few line numbers, to stay quick. A check reads a file again when it has something to say about it.
import { resolve } from "node:path";
import { lineAt, type Place, Report, readText } from "@mismiy/core";
import type { LoadedSite } from "../outputs/loaded-site.ts";

const CODE = /^ *(`{3,}|~{3,}).*?^ *\1|(`+)[^`\n]+\2/gms;

export function sourceText({ folders }: LoadedSite, file: string): string {
  return readText(resolve(folders.root, file), file, new Report()) ?? "";
}

/** The line that sets the first of `keys` that the file has, in YAML, TOML or JSON. */
export function placeOfKey(site: LoadedSite, file: string, ...keys: string[]): Place {
  const text = sourceText(site, file);
  const patterns = ["", "[ \\t]+"].flatMap((indent) => keys.map((key) => `^${indent}["']?${key}["']? *[:=]`));
  const offset = patterns.map((pattern) => text.search(new RegExp(pattern, "im"))).find((at) => at !== -1);
  return { file, line: offset === undefined ? null : lineAt(text, offset) };
}

/** Finds the first line of a file on which some words stand outside code. */
export function proseFinder(site: LoadedSite, file: string): (words: string) => Place {
  let prose: string | undefined;
  return (words) => {
    prose ??= sourceText(site, file).replace(CODE, (code) => code.replace(/.+/g, " "));
    // With `typography`, the page's quotation marks and dashes are not those of the source.
    const asTyped = site.plan.settings.typography ? words.replace(/(?<=.)[“”„‘’‚«»「–—…].*/s, "") : words;
    const offset = prose.indexOf(prose.includes(words) ? words : asTyped);
    return { file, line: offset === -1 ? null : lineAt(prose, offset) };
  };
}
