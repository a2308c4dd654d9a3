import { displayFormula, inlineFormula } from "../../formulas.ts";
import { decoded } from "./items.ts";

const FORMULA = /\$latex[\s=]([^$]+)\$|(?<!\[)\[(latex|katex|math)((?:\s[^[\]]*)?)\]((?:(?!\[\2[\s\]]).)+?)\[\/\2\]/gs;

/** Hands each formula of Jetpack and the LaTeX plugins to `replace`, as Markdown. */
export function replaceFormulas(html: string, replace: (markdown: string) => string): string {
  return html.replace(FORMULA, (whole, short?: string, _name?: string, options = "", long = "") => {
    const written = (short ?? long).replace(/<br\s*\/?>/g, "\n");
    if (/<\/(?:p|div|li|td)>/.test(written)) return whole;
    // Jetpack takes a size and colours after the TeX.
    const tex = decoded(written.replaceAll("<", "&lt;")).replace(/(?:&(?:s=-?\d|[bf]g=\w+))+\s*$/, "");
    if (tex.trim() === "") return whole;
    return replace(/display(?!=["']?false)/.test(options) ? displayFormula(tex) : inlineFormula(tex));
  });
}
