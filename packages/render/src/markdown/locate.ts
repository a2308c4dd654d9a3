import { percentDecode } from "@mismiy/core";
import type { Token } from "markdown-it";
import { findLinks } from "../html/urls.ts";

/** The lines, from 0, on which the Markdown uses each URL. Mentions in text and code do not count. */
export function locateUrls(markdown: string, tokens: readonly Token[]): Map<string, number[]> {
  const lines = markdown.split("\n").map(percentDecode);
  const found = new Map<string, Set<number>>();
  let span: readonly [number, number] = [0, 1];

  function add(url: string, guess: number): void {
    const decoded = percentDecode(url);
    const holds = (at: number): boolean => lines[at]?.includes(decoded) ?? false;
    // Code spans and tags can hide line breaks, so the guess may be early. A reference link shows no URL at all.
    let line = guess;
    while (line < span[1] && !holds(line)) line++;
    if (line >= span[1]) line = guess;
    found.set(url, (found.get(url) ?? new Set<number>()).add(line));
  }

  for (const block of tokens) {
    // An inline footnote is moved to the end with no lines of its own, so it could be anywhere.
    span = block.map ?? (block.type === "footnote_open" ? [0, lines.length] : span);
    let line = span[0];
    for (const token of block.children ?? [block]) {
      const url = token.attrGet("href") ?? token.attrGet("src");
      if (url !== null) add(String(url), line);
      if (token.type.startsWith("html_")) for (const url of findLinks(token.content).urls) add(url, line);
      if (token.type.endsWith("break")) line++;
    }
  }
  return new Map([...found].map(([url, onLines]) => [url, [...onLines]]));
}
