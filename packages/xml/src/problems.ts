export interface XmlProblem {
  /** From the root, such as `children[2].attributes.href`; "" for the root itself. */
  readonly path: string;
  readonly message: string;
}

/** Thrown in place of a document that would not be well-formed. */
export class XmlError extends Error {
  override readonly name = "XmlError";
  readonly problems: readonly XmlProblem[];

  constructor(problems: readonly XmlProblem[]) {
    const lines = problems.map(({ path, message }) => `\n  ${path || "root"}: ${message}`);
    super(`Cannot write this as XML:${lines.join("")}`);
    this.problems = problems;
  }
}
