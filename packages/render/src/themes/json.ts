import { lineAt } from "@mismiy/core";

export interface JsonFault {
  readonly line: number;
  readonly cause: string;
  readonly remedy: string;
}

/** Describes what `JSON.parse` threw for `text`. */
export function jsonFault(text: string, { message }: Error): JsonFault {
  const position = /position (\d+)/.exec(message)?.[1];
  return {
    line: position === undefined ? lineOfStrayToken(text) : lineAt(text, Number(position)),
    cause: `This is not valid JSON: ${message.split(/\n|, (?:\.\.\.)?"/)[0]}.`,
    remedy: "Check its commas and quotes.",
  };
}

/** V8 gives no position for a stray token, so this looks for the fewest lines that have one. */
function lineOfStrayToken(text: string): number {
  const lines = text.trimEnd().split("\n");
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (hasStrayToken(`${lines.slice(0, middle).join("\n")}\n`)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function hasStrayToken(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return (error as Error).message.startsWith("Unexpected token");
  }
}
