/** Joins a text's pieces, and keeps a piece of several lines inside the list item or quotation where it starts. */
export class TextBuilder {
  text = "";
  /** What the last line holds so far. */
  private line = "";
  private mustEndLine = false;

  add(piece: string): void {
    if (piece === "") return;
    const added = this.mustEndLine && !/^[ \t]*\n/.test(piece) ? `\n${piece}` : piece;
    this.mustEndLine = false;
    this.text += added;
    const lastBreak = added.lastIndexOf("\n");
    this.line = lastBreak === -1 ? this.line + added : added.slice(lastBreak + 1);
  }

  addShortcode(markdown: string): void {
    if (!/^(```|\{\{<)/.test(markdown) || !markdown.includes("\n")) {
      this.add(markdown);
      return;
    }
    const margin = /^(?:[ \t>]|(?:[-*+]|\d+[.)])[ \t])*/.exec(this.line)?.[0] ?? "";
    const lineBreak = `\n${margin.replace(/[^\t>]/g, " ")}`;
    this.add((margin === this.line ? "" : lineBreak) + markdown.replaceAll("\n", lineBreak));
    this.mustEndLine = true;
  }

  /** Adds a tag that the old site showed as it is. Outside code, it must not become the call of a snippet. */
  addLiteral(tag: string, isInCode: boolean): void {
    this.add(isInCode || /^( {4}|\t)/.test(this.line) ? tag : tag.replace("<", "&lt;"));
  }
}

/** Tells whether an offset is inside one of the ranges. It must be asked about offsets in rising order. */
export function rangeFinder(ranges: readonly (readonly [number, number])[]): (offset: number) => boolean {
  let next = 0;
  return (offset) => {
    while ((ranges[next]?.[1] ?? Infinity) <= offset) next++;
    return (ranges[next]?.[0] ?? Infinity) <= offset;
  };
}
