import type { OldFeatures } from "../../old-blog.ts";
import { type Config, packageText } from "./config.ts";

export function featuresOf(folder: string, config: Config): OldFeatures {
  const packages = Array.from(packageText(folder).matchAll(/"([^"\n]+)"\s*:/g), ([, name]) => name).join(" ");
  return {
    math: /katex|mathjax|temml|texmath|markdown-it-math/.test(packages),
    search: /pagefind|lunr|minisearch|flexsearch|algoliasearch/.test(packages),
    typography: config.setting("typographer") === true,
    wikilinks: /wiki-?(?:link|ref)|interlinker/.test(packages),
  };
}
