/** Unlike dollars, these delimiters work whatever stands next to them. */
export function inlineFormula(tex: string): string {
  // A last backslash was TeX's `\ `, and would escape the closing delimiter.
  return `\\(${tex.replace(/\s+/g, " ").trim().replace(/\\$/, "\\ ")}\\)`;
}

/** It is on one line, so that it can stand in a list or a quotation. That line's end would not end a TeX comment. */
export function displayFormula(tex: string): string {
  return `$$ ${tex
    .replace(/(?<!\\)%.*/g, "")
    .replace(/\s+/g, " ")
    .trim()} $$`;
}
