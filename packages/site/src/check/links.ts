import { lineAt, type Place, pagePath, percentDecode, Report, readText, type SitePath } from "@mismiy/core";
import { escapeHtml, findLinks } from "@mismiy/render";
import { targetOf } from "../plan/addresses.ts";
import type { Output, Page } from "../plan/output.ts";
import type { Plan } from "../plan/plan.ts";
import { render } from "../plan/render.ts";
import { type Fault, LinkJudge } from "./link-judge.ts";

/** Reports each link or image that leads nowhere, at the line of the post, template or static page that has it. */
export function checkLinks(plan: Plan, report: Report): void {
  const pages = new Map<Output, ReturnType<typeof findLinks>>();
  for (const output of plan.outputs) {
    const html = htmlOf(output, plan);
    if (html !== null) pages.set(output, findLinks(html));
  }
  const judge = new LinkJudge(plan, (output) => pages.get(output)?.anchors ?? null);
  // A link in a summary is on every list that shows it, and one in a template is on every page. Once is enough.
  const reported = new Set<string>();
  const destination = (url: string, page: SitePath): string =>
    `${targetOf(url, page, plan.settings.url) ?? url}${/#.*/.exec(url)?.[0] ?? ""}`;
  const fail = (place: Place, { cause, remedy }: Fault): void => report.error(place, cause, remedy);

  for (const article of plan.site.shown) {
    const page = pagePath(article.name);
    let lines: Map<string, number[]> | undefined;
    plan.content.enclosures(article).forEach(({ href }, at) => {
      const fault = judge.faultIn(href, page, href);
      if (!fault) return;
      reported.add(destination(href, page));
      fail({ file: article.file, line: article.enclosures[at]?.line ?? null }, fault);
    });
    for (const written of findLinks(plan.library.body(article)).urls) {
      const url = plan.content.links(article).get(written) ?? written;
      const fault = judge.faultIn(url, page, written);
      if (!fault) continue;
      reported.add(destination(url, page));
      lines ??= plan.library.locateUrls(article);
      for (const line of lines.get(written) ?? [null]) fail({ file: article.file, line }, fault);
    }
  }

  for (const [output, { urls }] of pages) {
    for (const url of urls) {
      const fault = judge.faultIn(url, output.path, url);
      if (!fault || (output.kind !== "copy" && reported.has(destination(url, output.path)))) continue;
      const place = placeOf(url, output, plan);
      const key = `${place.file}:${place.line} ${url.replace(/^(?:\.\.\/)+/, "")}`;
      const shownOn = output.kind === "copy" ? "" : `On ${output.path}: `;
      if (!reported.has(key)) fail(place, { ...fault, cause: shownOn + fault.cause });
      reported.add(key);
    }
  }
}

function htmlOf(output: Output, plan: Plan): string | null {
  if (output.kind === "page" || output.kind === "redirect") return render(output, plan);
  return output.kind === "copy" && /\.html?$/i.test(output.path) ? textOf(output.source) : null;
}

function textOf(path: string): string | null {
  return readText(path, path, new Report());
}

/** Looks for the URL in the files that the page is made from. Failing that, it is one tag's value. */
function placeOf(url: string, output: Output, { settings }: Plan): Place {
  const tail = url.replace(/^(?:\.\.\/)+/, "");
  const isImage = [settings.icon, settings.logo].some(
    (image) => image && percentDecode(tail).endsWith(image.replace(/^\//, "")),
  );
  if (isImage && output.kind === "page") return { file: settings.metaFile, line: null };
  const files =
    output.kind === "copy"
      ? [{ path: output.source, ...output.origin }]
      : output.kind === "page"
        ? output.layout.files
        : [];
  for (const { path, file } of files) {
    const text = textOf(path) ?? "";
    if (text.includes(tail)) return { file, line: lineAt(text, text.indexOf(tail)) };
  }
  return (output.kind === "page" && tagThatShows(tail, output)) || { file: files[0]?.file ?? output.path, line: null };
}

/** Where several do, the likely culprit is in an attribute, with no `dotdotslash` just before it. */
function tagThatShows(text: string, page: Page): Place | undefined {
  const [rooted, bare]: [Place[], Place[]] = [[], []];
  let previous = "";
  page.render((tag, _, shown) => {
    if (shown.replace(/^(?:\.\.\/)+/, "") === escapeHtml(text)) (previous === "dotdotslash" ? rooted : bare).push(tag);
    previous = tag.name;
  });
  const isInAttribute = ({ file, line }: Place): boolean => {
    const path = page.layout.files.find((source) => source.file === file)?.path;
    return /(?:href|src)=/i.test((path && textOf(path)?.split("\n")[(line ?? 1) - 1]) || "");
  };
  return [...bare, ...rooted].find(isInAttribute);
}
