export interface Problem {
  /** An error stops the writer. A warning is a SHOULD, which only the validating functions report. */
  readonly severity: "error" | "warning";
  /** The place in the input, such as `entries[3].links[1].href`; "" for the feed or entry as a whole. */
  readonly path: string;
  readonly message: string;
  /** With `section`, where the rule is found. Both are absent for Media RSS and for options, which have no RFC. */
  readonly rfc?: number;
  readonly section?: string;
}

/** Thrown in place of a document or an id that would not be valid. */
export class AtomError extends Error {
  override readonly name = "AtomError";
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(`Cannot write this as Atom:${problems.map(line).join("")}`);
    this.problems = problems;
  }
}

function line({ path, message, rfc, section }: Problem): string {
  return `\n  ${path === "" ? "" : `${path}: `}${message}${rfc === undefined ? "" : ` (RFC ${rfc} §${section})`}`;
}
