import { hrefFrom, pagePath, type SitePath } from "@mismiy/core";
import { escapeHtml } from "@mismiy/render";
import type { SiteSettings } from "../settings.ts";
import type { Article } from "../sources/compiler.ts";
import { addressOf } from "./addresses.ts";
import type { Rendered } from "./output.ts";

/** A page at each alias that sends the reader on. */
export function planRedirects(articles: readonly Article[], settings: SiteSettings): Rendered[] {
  return articles.flatMap((article) =>
    article.aliases
      .filter(({ path }) => path !== pagePath(article.name))
      .map(({ path, line }): Rendered => {
        const render = (): string => redirect(path, article, settings);
        return { kind: "redirect", path, origin: { file: article.file, line }, needs: [], key: render, render };
      }),
  );
}

function redirect(path: SitePath, { name, title }: Article, { url, language }: SiteSettings): string {
  const href = escapeHtml(hrefFrom(path, pagePath(name)));
  return `<!DOCTYPE html>
<html lang="${escapeHtml(language ?? "en")}">
<meta charset="utf-8">
<title>${escapeHtml(title)}</title>
<link rel="canonical" href="${escapeHtml(addressOf(pagePath(name), path, url))}">
<meta http-equiv="refresh" content="0; url=${href}">
<p><a href="${href}">${escapeHtml(title)}</a></p>
</html>
`;
}
