import { type Attribute, attributeOf, type HtmlElement, setAttribute } from "./tree.ts";

const PRESENTATIONAL = /^(?:class|width|height|srcset|sizes|loading|decoding|fetchpriority|data-.*)$/;

/** In pixels. A column of text is about 700 wide, so a picture below these is a thumbnail or an icon. */
const SMALL_WIDTH = 400;
const SMALL_HEIGHT = 250;

/** The attributes of a picture that must survive. One that is small or floated needs all of them for its look. */
export function essentialAttributes(image: HtmlElement): Attribute[] {
  if (!attributeOf(image, "src") || isSmall(image) || floatOf(image)) return image.attrs;
  return image.attrs.filter(({ name }) => !PRESENTATIONAL.test(name));
}

/** Does for a picture what the old site's scripts and style sheet did, since the new site has neither. */
export function detachPicture(image: HtmlElement): void {
  const lazySource = attributeOf(image, "data-src") ?? attributeOf(image, "data-lazy-src");
  if (lazySource) setAttribute(image, "src", lazySource);
  const side = floatOf(image);
  if (side && attributeOf(image, "style") === undefined)
    setAttribute(image, "style", `float:${side};margin-${side === "left" ? "right" : "left"}:1em`);
}

function floatOf(image: HtmlElement): string | undefined {
  return /(?:^|\s)(?:align|float|pull)-?(left|right)(?:\s|$)/.exec(attributeOf(image, "class") ?? "")?.[1];
}

function isSmall(image: HtmlElement): boolean {
  if (/\b(?:emoji|smiley|icon|avatar)\b/.test(attributeOf(image, "class") ?? "")) return true;
  const width = attributeOf(image, "width");
  if (width) return Number.parseFloat(width) < (width.endsWith("%") ? 75 : SMALL_WIDTH);
  return Number.parseFloat(attributeOf(image, "height") ?? "") < SMALL_HEIGHT;
}
