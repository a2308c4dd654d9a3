import { type Address, relativeLink } from "@mismiy/core/internal";
import { escapeHtml } from "@mismiy/render";
import type { PlanContext } from "./context.ts";
import { linkTo } from "./links.ts";
import { defineOutputType, type Output } from "./output.ts";

interface RedirectData {
  readonly target: Address;
  readonly title: string;
  readonly siteUrl: string | null;
  readonly language: string | null;
}

export const REDIRECT = defineOutputType<RedirectData>("redirect", ({ target, title, siteUrl, language }, { path }) => {
  const href = escapeHtml(relativeLink(path, target));
  return `<!DOCTYPE html>
<html lang="${escapeHtml(language ?? "en")}">
<meta charset="utf-8">
<title>${escapeHtml(title)}</title>
<link rel="canonical" href="${escapeHtml(linkTo(target, path, siteUrl))}">
<meta http-equiv="refresh" content="0; url=${href}">
<p><a href="${href}">${escapeHtml(title)}</a></p>
</html>
`;
});

/** A page at each alias that sends the reader on. */
export function planRedirects({ site, settings }: PlanContext): Output<RedirectData>[] {
  return site.shown.flatMap(({ aliases, address, title, file }) =>
    aliases
      .filter(({ path }) => path !== address.path)
      .map(({ path, line }) => ({
        type: REDIRECT,
        path,
        origin: { file, line },
        data: () => ({ target: address, title, siteUrl: settings.url, language: settings.language }),
      })),
  );
}
