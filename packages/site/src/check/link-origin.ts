import { lineAt, type Place, percentDecode, Report, readText } from "@mismiy/core";
import { escapeHtml } from "@mismiy/render";
import type { LoadedSite } from "../outputs/loaded-site.ts";
import { withSources } from "../outputs/render.ts";
import { hasType, type Output } from "../plan/output.ts";
import { PAGE, type PageData, renderPage } from "../plan/pages.ts";
import { REDIRECT } from "../plan/redirects.ts";

/** Where a URL on a page was written, if not in a post: in META.yaml, a template or a static file. */
export async function originOfLink(url: string, output: Output, site: LoadedSite): Promise<Place> {
  const { icon, logo, metaFile } = site.plan.settings;
  const page = hasType(output, PAGE) ? output : null;
  const written = withoutLeadingDots(url);
  const isSiteImage = [icon, logo].some((image) => image && percentDecode(written).endsWith(image.replace(/^\//, "")));
  if (page && isSiteImage) return { file: metaFile, line: null };

  if (output.type === REDIRECT && typeof output.origin !== "string") return output.origin;

  const files = page ? page.data().layout.value.files : (output.files ?? []);
  for (const { absolutePath, displayPath } of files) {
    const text = textOf(absolutePath) ?? "";
    if (text.includes(written)) return { file: displayPath, line: lineAt(text, text.indexOf(written)) };
  }
  const tag = page && (await tagThatInserts(written, page, site));
  return tag ?? { file: files[0]?.displayPath ?? output.path, line: null };
}

export function withoutLeadingDots(url: string): string {
  return url.replace(/^(?:\.\.\/)+/, "");
}

export function textOf(path: string): string | null {
  return readText(path, path, new Report());
}

/** If several tags insert the text, the likely cause is one in an attribute, with no `dotdotslash` just before it. */
async function tagThatInserts(text: string, page: Output<PageData>, site: LoadedSite): Promise<Place | null> {
  const data = page.data();
  const afterDotdotslash: Place[] = [];
  const others: Place[] = [];
  let previousName = "";
  await withSources(page, site, (sources) =>
    renderPage(data, sources, (tag, _, shown) => {
      const list = previousName === "dotdotslash" ? afterDotdotslash : others;
      if (withoutLeadingDots(shown) === escapeHtml(text)) list.push(tag);
      previousName = tag.name;
    }),
  );
  const isInAttribute = ({ file, line }: Place): boolean => {
    const template = data.layout.value.files.find(({ displayPath }) => displayPath === file);
    const lines = template ? (textOf(template.absolutePath)?.split("\n") ?? []) : [];
    return /(?:href|src)=/i.test(lines[(line ?? 1) - 1] ?? "");
  };
  return [...others, ...afterDotdotslash].find(isInAttribute) ?? null;
}
