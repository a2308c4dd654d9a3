export interface FeedWarning {
  /** "error" where the source breaks a MUST of its own format. It was repaired all the same. */
  readonly severity: "error" | "warning";
  readonly line: number | null;
  readonly message: string;
  /** With `section`, where the rule is found, if it is in an RFC. */
  readonly rfc?: number;
  /** With `section`, a heading of it, where the rule is found if it is in no RFC. */
  readonly specification?: string;
  readonly section?: string;
  /** Entries may be missing: the document was cut short, or a link to more was not followed. */
  readonly incomplete?: true;
}

export interface LocatedWarning extends FeedWarning {
  /** The URL or path of the document. */
  readonly location: string;
}

interface Details {
  readonly remedy: string;
  readonly location?: string | null;
  readonly line?: number | null;
  readonly cause?: unknown;
}

/** A refusal to read or load. The message names neither the location nor the line. */
export class FeedError extends Error {
  override readonly name = "FeedError";
  /** The URL or path; null from `readFeed`, which is given neither. */
  readonly location: string | null;
  readonly line: number | null;
  readonly remedy: string;

  constructor(message: string, { remedy, location = null, line = null, cause }: Details) {
    super(message, cause === undefined ? undefined : { cause });
    this.location = location;
    this.line = line;
    this.remedy = remedy;
  }
}

/** A value from the source, fit for one line of a terminal. */
export function quote(text: string): string {
  const firstHidden = text.length > 80 && new Intl.Segmenter("en").segment(text.slice(0, 82)).containing(80);
  return JSON.stringify(firstHidden ? `${text.slice(0, firstHidden.index)}…` : text).replace(/\p{Cc}/gu, "\uFFFD");
}
