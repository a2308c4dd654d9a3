import type { Value } from "@mismiy/core";
import unidecode from "unidecode";

/** Applies one of the strategies of Zola's `[slugify]` settings. The default is `on`. */
export function slugify(text: string, strategy: Value | undefined): string {
  if (strategy === "off") return text;
  if (strategy === "safe") return text.replace(/[ .]+$/, "").replace(/[<>:"/\\|?*]/g, "");
  return unidecode(text)
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^-|-$/g, "");
}
