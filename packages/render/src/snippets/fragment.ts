import { hasBlock } from "../html/elements.ts";
import type { Element } from "./pieces.ts";

interface OpenElement {
  readonly element: Element;
  content: string;
  hasContent: boolean;
  /** It is only a part of the writer's element, and is dropped if there is nothing in it. */
  isPart: boolean;
}

/** Builds balanced HTML, in which an element can be cut short and carried on later. */
export class Fragment {
  /** How many elements of the whole post lie around this fragment. */
  readonly #base: number;
  readonly #open: OpenElement[] = [];
  #html = "";

  constructor(base: number) {
    this.#base = base;
  }

  write(html: string): void {
    const last = this.#open.at(-1);
    if (last) {
      last.content += html;
      last.hasContent ||= /\S/.test(html);
    } else this.#html += html;
  }

  start(element: Element): void {
    this.#open.push({ element, content: "", hasContent: false, isPart: false });
  }

  end(endTag: string): void {
    const last = this.#open.pop();
    if (!last) return;
    const { element, content, hasContent, isPart } = last;
    if (isPart && !hasContent) return;
    this.write(element.startTag + (isPart && element.name === "p" ? content.trim() : content) + endTag);
  }

  /** Ends the open elements, apart from the outermost `depth` of the whole post. */
  cutTo(depth: number): void {
    for (const open of this.#open.slice(depth - this.#base).reverse()) {
      open.isPart = true;
      this.end(`</${open.element.name}>`);
    }
  }

  resume(elements: readonly Element[]): void {
    for (const element of elements) this.#open.push({ element, content: "", hasContent: false, isPart: true });
  }

  /** Writes a snippet's output. A paragraph cannot hold a block, so it is split around one. */
  insert(html: string): void {
    const at = this.#open.findLastIndex(({ element }) => element.name === "p");
    const paragraph = this.#open[at];
    if (paragraph && html === "") paragraph.isPart = true;
    if (!paragraph || !hasBlock(html)) {
      this.write(html);
      return;
    }
    const elements = this.#open.slice(at).map(({ element }) => element);
    this.cutTo(this.#base + at);
    // A link may hold a block, and would otherwise be lost.
    this.resume(elements.filter(({ name }) => name === "a"));
    this.write(html);
    this.cutTo(this.#base + at);
    this.resume(elements);
  }

  finish(): string {
    this.cutTo(this.#base);
    return this.#html;
  }
}
