import { counted } from "@mismiy/core/internal/messages";
import { escapeHtml } from "@mismiy/render";
import type { Problem } from "@mismiy/site";
import { fileAndLine } from "../wording.ts";

const STYLE = `:root { color-scheme: light dark; font: 1.1rem/1.5 system-ui, sans-serif; }
body { max-width: 44rem; margin: 3rem auto; padding: 0 1.25rem; overflow-wrap: anywhere; }
section { border-left: 4px solid #d64541; margin: 1.5rem 0; padding-left: 1rem; }
h2 { font: bold 1rem ui-monospace, monospace; margin: 0; }
section p { margin: 0.25rem 0; white-space: pre-wrap; }`;

export function errorPage(problems: readonly Problem[]): string {
  const errors = problems.filter(({ severity }) => severity === "error");
  const sections = errors.map(
    (problem) =>
      `<section><h2>${escapeHtml(fileAndLine(problem))}</h2><p>${escapeHtml(problem.cause)}</p><p>${escapeHtml(problem.remedy)}</p></section>`,
  );
  return page(
    `The site has ${counted(errors.length, "error")}`,
    `${sections.join("\n")}\n<p>This page reloads when you save.</p>`,
  );
}

export function notFoundPage(basePath: string): string {
  return page("Not found", `<p>The site has no such page. <a href="${escapeHtml(basePath)}">Go to its index</a>.</p>`);
}

function page(title: string, body: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<main>
<h1>${title}</h1>
${body}
</main>
`;
}
