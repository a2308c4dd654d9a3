import { dropForbidden, element, type XmlNode } from "@mismiy/xml";

/** Markup is not well-formed at `offset`. */
class Fault extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

interface OpenElement {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: XmlNode[];
  readonly offset: number;
}

// Names are only delimited here. `checkXml` judges them, and their prefixes, afterwards.
const START_TAG = /<([^ \t\n<>/="'&!?]+)/y;
const ATTRIBUTE = /[ \t\n]+([^ \t\n<>/="']+)[ \t\n]*=[ \t\n]*(?:"([^<"]*)"|'([^<']*)')/y;
const START_TAG_END = /[ \t\n]*(\/?)>/y;
const END_TAG = /<\/([^ \t\n<>]+)[ \t\n]*>/y;
const REFERENCE = /&(?:#(\d+);|#x([\dA-Fa-f]+);|(\w+);)?/g;
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/**
 * Parses what may stand between two XML tags (XML 1.0 §3.1, `content`). Comments and processing instructions are
 * dropped. Markup goes through a tree, never straight to the output, so it cannot break out of its element.
 */
export function parseMarkup(markup: string): { nodes: XmlNode[] } | { fault: string } {
  const source = dropForbidden(markup).replace(/\r\n?/g, "\n");
  try {
    return { nodes: new Parser(source).parse() };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const lines = source.slice(0, error.offset).split("\n");
    return { fault: `${error.message}, at line ${lines.length}, column ${(lines.at(-1) ?? "").length + 1}` };
  }
}

class Parser {
  readonly #source: string;
  readonly #top: XmlNode[] = [];
  readonly #open: OpenElement[] = [];
  #offset = 0;

  constructor(source: string) {
    this.#source = source;
  }

  parse(): XmlNode[] {
    while (this.#offset < this.#source.length) {
      if (!this.#sees("<")) this.#text();
      else if (this.#sees("</")) this.#endTag();
      else if (this.#sees("<![CDATA[")) this.#add(this.#between("<![CDATA[", "]]>"));
      else if (this.#sees("<!--")) this.#between("<!--", "-->");
      else if (this.#sees("<?")) this.#between("<?", "?>");
      else this.#startTag();
    }
    const unclosed = this.#open.pop();
    if (unclosed) throw new Fault(`<${unclosed.name}> is never closed`, unclosed.offset);
    return this.#top;
  }

  #text(): void {
    const next = this.#source.indexOf("<", this.#offset);
    const end = next < 0 ? this.#source.length : next;
    this.#add(decode(this.#source.slice(this.#offset, end), this.#offset));
    this.#offset = end;
  }

  #startTag(): void {
    const offset = this.#offset;
    const name = this.#take(START_TAG)?.[1];
    if (name === undefined) throw new Fault('"<" starts no element; write &lt;', offset);
    const attributes = new Map<string, string>();
    for (let match = this.#take(ATTRIBUTE); match; match = this.#take(ATTRIBUTE)) {
      const [, key = "", doubleQuoted, singleQuoted = ""] = match;
      if (attributes.has(key)) throw new Fault(`<${name}> has two ${key} attributes`, match.index + 1);
      const value = (doubleQuoted ?? singleQuoted).replace(/[\t\n]/g, " ");
      attributes.set(key, decode(value, this.#offset - 1 - value.length));
    }
    const end = this.#take(START_TAG_END);
    if (!end) throw new Fault(`<${name}> needs name="value" or ">"`, this.#offset);
    if (end[1]) this.#add(element(name, Object.fromEntries(attributes)));
    else this.#open.push({ name, attributes: Object.fromEntries(attributes), children: [], offset });
  }

  #endTag(): void {
    const offset = this.#offset;
    const name = this.#take(END_TAG)?.[1];
    if (name === undefined) throw new Fault("an end tag is malformed", offset);
    const open = this.#open.pop();
    if (!open) throw new Fault(`</${name}> closes nothing`, offset);
    if (open.name !== name) throw new Fault(`</${name}> comes while <${open.name}> is open`, offset);
    // Empty text keeps `<p></p>` from becoming `<p/>`, which a reader with an HTML parser would leave open.
    this.#add(element(name, open.attributes, open.children.length > 0 ? open.children : ""));
  }

  #between(opener: string, closer: string): string {
    const start = this.#offset + opener.length;
    const end = this.#source.indexOf(closer, start);
    if (end < 0) throw new Fault(`${opener} has no ${closer}`, this.#offset);
    this.#offset = end + closer.length;
    return this.#source.slice(start, end);
  }

  #add(node: XmlNode): void {
    (this.#open.at(-1)?.children ?? this.#top).push(node);
  }

  #sees(text: string): boolean {
    return this.#source.startsWith(text, this.#offset);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.#source);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }
}

function decode(text: string, offset: number): string {
  return text.replace(REFERENCE, (reference, decimal?: string, hex?: string, name?: string, index = 0) => {
    if (reference === "&") throw new Fault('"&" starts no reference; write &amp;', offset + index);
    const character = name ? ENTITIES.get(name) : characterAt(Number(decimal ?? `0x${hex}`));
    if (character) return character;
    const reason = name ? "is not an entity of XML; write the character itself" : "is a character that XML forbids";
    throw new Fault(`${reference} ${reason}`, offset + index);
  });
}

function characterAt(codePoint: number): string {
  return codePoint > 0x10ffff ? "" : dropForbidden(String.fromCodePoint(codePoint));
}
