const TEMPLATE_TAG = /\{%.*?%\}|\{\{[<%].*?[>%]\}\}/;

/** The first Liquid tag or Hugo shortcode that `html` shows outside code. */
export function foreignTagIn(html: string): string | null {
  if (!html.includes("{%") && !html.includes("{{")) return null;
  const prose = html
    .replace(/<code[ >].*?<\/code>|<!--.*?-->/gs, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">");
  return TEMPLATE_TAG.exec(prose)?.[0].replaceAll("&quot;", '"') ?? null;
}
