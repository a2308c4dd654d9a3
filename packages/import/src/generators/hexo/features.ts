import { Report } from "@mismiy/core";
import type { OldFeatures } from "../../old-blog.ts";
import { switchesIn } from "../../switches.ts";
import { asMap, asText, readDataFile } from "../data-files.ts";
import type { Config } from "./config.ts";

export function featuresOf(folder: string, { values, packages }: Config): OldFeatures {
  const name = asText(values.theme)?.replace(/[^\w.-]|\.\./g, "") ?? "landscape";
  // A theme's settings matter for nothing else, so a mistake in them is not reported.
  const read = (source: string) => readDataFile(folder, source, new Report());
  const theme = {
    ...read(`themes/${name}/_config.yml`),
    ...read(`_config.${name}.yml`),
    ...asMap(values.theme_config),
  };
  // NexT keeps `mathjax` and `katex` under `math`.
  const switches = switchesIn({ ...values, ...theme, ...asMap(theme.math) });
  return {
    toc: switches.toc,
    math: switches.math || /"[^"]*(?:hexo-math|mathjax|katex)[^"]*"\s*:/.test(packages),
    search: switches.search || /hexo-(?:generator-search|algolia)/.test(packages),
    // The renderers have it on unless they are told otherwise.
    typography:
      asMap(values.marked).smartypants !== false && asMap(asMap(values.markdown).render).typographer !== false,
    wikilinks: /wiki-?link|titlebased-link|hexo-backlink/.test(packages),
  };
}
