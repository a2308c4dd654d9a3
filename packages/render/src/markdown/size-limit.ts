import { withCommas } from "@mismiy/core/internal/messages";
import type { MarkdownIt, Token } from "markdown-it";

// A token takes some hundreds of bytes however short its text is, so a file's size says little of the memory it needs.
const HEAP_BYTES_PER_TOKEN = 512;
const HEAP_BYTES_PER_LINE = 256;
// Any heap holds this many, so an ordinary post need not ask for the heap's size.
const ALWAYS_FITS = 50_000;

/** The Markdown would need more memory than Node has. */
export class MarkdownTooLarge extends Error {
  readonly remedy = "Split it into several files, or give Node more memory with NODE_OPTIONS=--max-old-space-size=MIB.";

  constructor(limit: number, things: string) {
    super(`The text is over the limit of ${withCommas(limit)} ${things}, which is what Node's memory allows.`);
  }
}

/** Stops the parser with a `MarkdownTooLarge` while there is still memory to report it. */
export function sizeLimit(markdownIt: MarkdownIt): void {
  let tokens = 0;
  let mostTokens = ALWAYS_FITS;
  function countToken(): void {
    if (++tokens <= mostTokens) return;
    mostTokens = mostThatFit(HEAP_BYTES_PER_TOKEN);
    if (tokens > mostTokens) throw new MarkdownTooLarge(mostTokens, "tags and pieces of text");
  }

  markdownIt.core.ruler.after("normalize", "size_limit", ({ src }) => {
    tokens = 0;
    const lines = src.length > ALWAYS_FITS ? countLines(src) : 0;
    if (lines <= ALWAYS_FITS) return;
    const mostLines = mostThatFit(HEAP_BYTES_PER_LINE);
    if (lines > mostLines) throw new MarkdownTooLarge(mostLines, "lines");
  });
  markdownIt.block.State = class extends markdownIt.block.State {
    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      countToken();
      return super.push(type, tag, nesting);
    }
  };
  markdownIt.inline.State = class extends markdownIt.inline.State {
    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      countToken();
      return super.push(type, tag, nesting);
    }

    override pushPending(): Token {
      countToken();
      return super.pushPending();
    }
  };
}

function mostThatFit(bytesEach: number): number {
  const heapBytes = process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
  return Math.max(1, Math.floor(heapBytes / bytesEach / ALWAYS_FITS)) * ALWAYS_FITS;
}

function countLines(text: string): number {
  let lines = 0;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}
