const NEW_COMMAND = /\\(?:re)?newcommand\*?\s*(?:\{\s*(\\[a-z]+)\s*\}|(\\[a-z]+))\s*(?:\[(\d)\]\s*)?(?=\{)/gi;
const NEW_OPERATOR = /\\DeclareMathOperator(\*?)\s*\{?(\\[a-z]+)\}?\s*(\{(?:[^{}]|\{[^{}]*\})*\})/gi;

/** Rewrites what writers bring from LaTeX and MathJax, and Temml lacks or reads otherwise. */
export function forTemml(tex: string): string {
  return (
    tex
      // A definition lasts for the rest of the post, and may replace one of Temml's own, such as `\R`.
      .replace(NEW_COMMAND, (_, braced?: string, bare?: string, count = "0") => {
        const parameters = Array.from({ length: Number(count) }, (_, at) => `#${at + 1}`);
        return `\\gdef${braced ?? bare}${parameters.join("")}`;
      })
      .replace(NEW_OPERATOR, "\\gdef$2{\\operatorname$1$3}")
      .replace(/\\def(?=\s*\\(?!arraystretch))/g, "\\gdef")
      .replace(/\\require\{\w+\}/g, "")
      .replace(/\\mbox(?![a-z])/gi, "\\text")
      .replace(/\\begin\{eqnarray(\*?)\}(.*?)\\end\{eqnarray\*?\}/gs, (_, star: string, rows: string) => {
        const twoColumns = rows.replace(/&((?:[^&\\]|\\[^\\])*)&/g, "&$1 ");
        return `\\begin{align${star}}${twoColumns}\\end{align${star}}`;
      })
  );
}
