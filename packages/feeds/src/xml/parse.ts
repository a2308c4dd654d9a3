import { checkXml, dropForbidden, element } from "@mismiy/xml";
import { QuoteType, Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { LIMITS, SPLIT_IT } from "../limits.ts";
import { quote } from "../problems.ts";
import type { Report } from "../report.ts";
import type { Node } from "./node.ts";
import { expandReferences } from "./references.ts";
import { NOT_A_FEED, Tree } from "./tree.ts";

// How far in the declaration is looked for, behind such things as the warnings that a server's script printed.
const LONGEST_PREAMBLE = 8192;
// Shared, and never added to.
const NO_ATTRIBUTES: Record<string, string> = {};
const SUBSET_END = /\]\s*>/g;

/** Parses the report's source, however ill-formed, provided that its root is that of a feed. */
export function parseXml(report: Report): Node {
  dropForbiddenCharacters(report);
  const root = new Parser(report).parse(startOf(report));
  if (!root) throw report.refusal(undefined, "is not a feed", NOT_A_FEED);
  return root;
}

function dropForbiddenCharacters(report: Report): void {
  const { source } = report;
  const clean = dropForbidden(source);
  if (clean.length === source.length) return;
  for (let index = 0, offset = 0; index < source.length; index++) {
    if (source[index] === clean[offset]) offset++;
    else {
      const code = source.charCodeAt(index).toString(16).toUpperCase().padStart(4, "0");
      report.malformed({ offset }, `U+${code} is a character that XML forbids; it was dropped`);
    }
  }
  report.source = clean;
}

function startOf(report: Report): number {
  const head = report.source.slice(0, LONGEST_PREAMBLE);
  const offset = head.search(/<\?xml\s/);
  if (offset <= 0 || /<(?:html|(?:\w+:)?(?:feed|rss|RDF))\b/i.test(head.slice(0, offset))) return 0;
  report.malformed({ offset }, "the XML declaration is not the first thing in the document");
  return offset;
}

/** Turns the tokenizer's ranges into tags and text. The tokenizer is restarted wherever it must be overruled. */
class Parser implements TokenizerCallbacks {
  readonly #report: Report;
  readonly #tree: Tree;
  readonly #tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, this);
  readonly #validNames = new Map<string, boolean>();
  /** What the tokenizer was last given, and where in the source that starts. */
  #input = "";
  #shift = 0;
  #restartAt: number | undefined;
  #nodes = 0;
  #hasDoctype = false;
  #name = "";
  #offset = 0;
  #attributes: Record<string, string> = {};
  #attribute = "";
  #value = "";

  constructor(report: Report) {
    this.#report = report;
    this.#tree = new Tree(report);
  }

  parse(start: number): Node | undefined {
    const { source } = this.#report;
    this.#restartAt = start;
    while (this.#restartAt !== undefined) {
      this.#shift = this.#restartAt;
      this.#input = source.slice(this.#shift);
      this.#restartAt = undefined;
      this.#tokenizer.reset();
      this.#tokenizer.write(this.#input);
    }
    this.#tree.finish(source.trimEnd().length);
    return this.#tree.root;
  }

  ontext(start: number, end: number): void {
    const raw = this.#input.slice(start, end);
    if (this.#tree.isOpen) {
      if (raw.startsWith("<") && end < this.#input.length) this.#strayBracket(start);
      if (this.#tree.text(this.#expand(raw, start))) this.#count(start);
    } else if (raw.trim() !== "") this.#error(start + raw.search(/\S/), "text outside the root element was ignored");
  }

  oncdata(start: number, end: number, endLength: number): void {
    if (this.#tree.text(this.#input.slice(start, end - endLength))) this.#count(start);
  }

  onopentagname(start: number, end: number): void {
    const name = this.#input.slice(start, end);
    this.#count(start);
    if (this.#tree.root && !this.#tree.isOpen) {
      this.#error(start, "everything after the root element was ignored");
      this.#tokenizer.pause();
    } else if (this.#isName(name) && !name.startsWith("xmlns:")) {
      this.#name = name;
      this.#offset = this.#shift + start - 1;
      this.#attributes = NO_ATTRIBUTES;
    } else {
      // As in "I <3 you</title>", where a tag would swallow the end tag.
      const bracket = name.lastIndexOf("<");
      const textEnd = bracket < 0 ? end : start + bracket;
      this.#strayBracket(start);
      this.#tree.text(this.#expand(this.#input.slice(start - 1, textEnd), start - 1));
      this.#restart(textEnd);
    }
  }

  onattribname(start: number, end: number): void {
    this.#count(start);
    this.#attribute = this.#input.slice(start, end);
    this.#value = "";
  }

  onattribdata(start: number, end: number): void {
    const raw = this.#input.slice(start, end);
    if (raw.includes("<")) this.#strayBracket(start);
    // XML 1.0 §3.3.3.
    this.#value += this.#expand(raw.replace(/[\t\n]/g, " "), start);
  }

  onattribend(quotes: QuoteType, end: number): void {
    const name = this.#attribute;
    if (!this.#isName(name)) this.#error(end, `${quote(name)} cannot name an attribute; it was dropped`);
    else if (Object.hasOwn(this.#attributes, name)) this.#error(end, `${name} is repeated; the first was kept`);
    else {
      if (quotes !== QuoteType.Double && quotes !== QuoteType.Single) this.#error(end, `${name} has no quoted value`);
      if (this.#attributes === NO_ATTRIBUTES) this.#attributes = {};
      this.#attributes[name] = this.#value;
    }
  }

  onopentagend(): void {
    // The tokenizer reports the ">" straight after a name even if it was paused for that name.
    if (this.#tokenizer.running) this.#tree.start(this.#name, this.#attributes, this.#offset, false);
  }

  onselfclosingtag(): void {
    this.#tree.start(this.#name, this.#attributes, this.#offset, true);
  }

  onclosetag(start: number, end: number): void {
    this.#tree.end(this.#input.slice(start, end), this.#shift + start);
  }

  ondeclaration(start: number, end: number): void {
    const declaration = this.#input.slice(start, end);
    if (this.#tree.root) this.#error(start, "a declaration inside the document was ignored");
    if (this.#tree.root || !/^doctype/i.test(declaration)) return;
    this.#hasDoctype = true;
    if (!declaration.includes("[")) return;
    // The tokenizer would take the markup in an entity's definition for tags.
    SUBSET_END.lastIndex = start;
    this.#report.warn({ offset: this.#shift + start }, "the definitions in the DOCTYPE were ignored");
    this.#restart(SUBSET_END.test(this.#input) ? SUBSET_END.lastIndex : this.#input.length);
  }

  oncomment(): void {}
  onprocessinginstruction(): void {}
  onattribentity(): void {}
  ontextentity(): void {}
  onend(): void {}

  #restart(index: number): void {
    this.#restartAt = this.#shift + index;
    this.#tokenizer.pause();
  }

  #expand(raw: string, start: number): string {
    if (!raw.includes("&")) return raw;
    return expandReferences(raw, (index, message, isEntity) => {
      if (isEntity && this.#hasDoctype) this.#report.warn({ offset: this.#shift + start + index }, message);
      else this.#error(start + index, message);
    });
  }

  #isName(name: string): boolean {
    let valid = this.#validNames.get(name);
    if (valid === undefined) {
      const parts = name.split(":", 3);
      valid = parts.length < 3 && parts.every((part) => checkXml(element(part)).length === 0);
      this.#validNames.set(name, valid);
    }
    return valid;
  }

  #count(index: number): void {
    if (++this.#nodes <= LIMITS.nodes) return;
    const message = `has more than ${LIMITS.nodes} elements and attributes`;
    throw this.#report.refusal({ offset: this.#shift + index }, message, SPLIT_IT);
  }

  #strayBracket(index: number): void {
    this.#error(index, '"<" starts no tag; it was read as &lt;');
  }

  #error(index: number, message: string): void {
    this.#report.malformed({ offset: this.#shift + index }, message);
  }
}
