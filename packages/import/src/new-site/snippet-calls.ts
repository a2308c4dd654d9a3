import type { SnippetCall } from "../old-blog.ts";

/** A name that a snippet's tag and its file can both have. */
export function snippetName(name: string): string {
  return (
    name
      .replace(/\.(?:html?|md|njk|liquid)$/i, "")
      .replace(/[^\w-]+/g, "-")
      .replace(/^-+|-+$/g, "")
      .toLowerCase() || "snippet"
  );
}

/** Mustache reads a dot as a step into a value, so an argument's name cannot have one. */
export function argumentName(name: string): string {
  return name.replace(/[^\w-]+/g, "_");
}

export function openingTag({ name, positional = [], named = {} }: SnippetCall): string {
  // A blank line would end the paragraph that the tag is in.
  const quoted = (value: string): string => `"${value.replace(/\s*\n\s*/g, " ").replace(/["\\]/g, "\\$&")}"`;
  const pairs = Object.entries(named).map(([key, value]) => `${argumentName(key)}=${quoted(value)}`);
  return `{{< ${[snippetName(name), ...positional.map(quoted), ...pairs].join(" ")} >}}`;
}

export function closingTag(name: string): string {
  return `{{< /${snippetName(name)} >}}`;
}
