import type { XmlProblem } from "./problems.ts";

export interface XmlOptions {
  /** Spaces for each level, up to 8. Default 2; 0 puts the root on one line. */
  readonly indent?: number | undefined;
  /** With "ascii", all other characters become references. Default "utf-8". */
  readonly encoding?: "utf-8" | "ascii" | undefined;
  /** The most levels of elements allowed. The default, 1000, is also the highest. */
  readonly maxDepth?: number | undefined;
}

export interface Settings {
  readonly step: string;
  readonly ascii: boolean;
  readonly maxDepth: number;
}

// Well within the call stack of every engine, and the way a tree that contains itself is caught.
const DEPTH_LIMIT = 1000;

/** Fills in the defaults. A bad option adds a problem and takes its default. */
export function readOptions(options: XmlOptions | undefined, problems: XmlProblem[]): Settings {
  const { indent = 2, encoding = "utf-8", maxDepth = DEPTH_LIMIT, ...unknown } = options ?? {};
  const within = (key: string, value: number, least: number, most: number): boolean => {
    if (Number.isInteger(value) && value >= least && value <= most) return true;
    problems.push({ path: `options.${key}`, message: `must be a whole number from ${least} to ${most}` });
    return false;
  };
  for (const [key, value] of Object.entries(unknown)) {
    if (value !== undefined) problems.push({ path: `options.${key}`, message: "is not an option" });
  }
  if (encoding !== "utf-8" && encoding !== "ascii") {
    problems.push({ path: "options.encoding", message: 'must be "utf-8" or "ascii"' });
  }
  return {
    step: " ".repeat(within("indent", indent, 0, 8) ? indent : 2),
    ascii: encoding === "ascii",
    maxDepth: within("maxDepth", maxDepth, 1, DEPTH_LIMIT) ? maxDepth : DEPTH_LIMIT,
  };
}
