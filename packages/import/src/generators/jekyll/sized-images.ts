// Markdown cannot give a picture a size, so one that has a size in kramdown's attribute list becomes HTML.

const IMAGE = /!\[([^[\]\uE000]*)\]\(<?([^()<>"\uE000]+?)>?(?: +"([^"\uE000]*)")?\)\{:([^{}]*)\}/g;
const SIZE = /(?<![\w-])(width|height|style)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

export function withSizedImages(line: string): string {
  return line.replace(IMAGE, (whole, alt: string, src: string, title: string | undefined, list: string) => {
    const sizes = [...list.matchAll(SIZE)].map(([, name = "", double, single = ""]) => {
      const value = double ?? single;
      return attribute(name, name === "style" ? value : value.replace(/px$/, ""));
    });
    if (sizes.length === 0) return whole;
    return `<img${attribute("src", src)}${attribute("alt", alt)}${title ? attribute("title", title) : ""}${sizes.join("")}>`;
  });
}

/** Ampersands stay as they are, because Markdown reads entities in these places just as HTML does. */
function attribute(name: string, value: string): string {
  return ` ${name}="${value.replaceAll('"', "&quot;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")}"`;
}
