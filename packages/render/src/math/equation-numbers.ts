// Temml leaves these to a style sheet and a script, and a feed reader has neither.

const ROW_OR_NUMBER = /<mtr id="([^"]*)"|<span class="tml-eqn"><\/span>|<mtext class="tml-tag">(.*?)<\/mtext>/g;
const REFERENCE = /<a href='#([^']*)' class="tml-ref( tml-eqref)?"><\/a>/g;

/** The numbered equations of one post. */
export class EquationNumbers {
  readonly #byLabel = new Map<string, string>();
  #count = 0;

  /** Give it each formula in order. */
  number(mathml: string): string {
    let label: string | undefined;
    return mathml.replace(ROW_OR_NUMBER, (whole, id?: string, tag?: string) => {
      if (id !== undefined) {
        label = id;
        return whole;
      }
      const number = tag ?? `(${++this.#count})`;
      if (label !== undefined) this.#byLabel.set(label, number.replace(/^\((.*)\)$/, "$1"));
      label = undefined;
      return tag === undefined ? number : whole;
    });
  }

  /** Fills in each `\ref` and `\eqref`. Null if one names no numbered equation. */
  link(mathml: string): string | null {
    let isComplete = true;
    const linked = mathml.replace(REFERENCE, (whole, label: string, hasBrackets?: string) => {
      const number = this.#byLabel.get(label);
      isComplete &&= number !== undefined;
      const link = `<a href="#${label}">${hasBrackets ? `(${number})` : number}</a>`;
      return whole === mathml ? link : `<mtext>${link}</mtext>`;
    });
    return isComplete ? linked : null;
  }
}
