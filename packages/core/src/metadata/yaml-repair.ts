import { parseDocument } from "yaml";

/** Keys whose value is a writer's sentence, where anything that YAML would drop matters. */
const PROSE = /^(?:title|subtitle|summary|description|rights)$/i;
/** Keys whose value never holds a `#`, so that one starts a comment however it is spaced. */
const TOKEN =
  /^(?:published|date|updated|lastmod|draft|id|url|uri|tz|kind|language|email|theme|size|content|history)$/i;

const LINE = /^( *(?:- +)*)(?:([\p{L}\p{N}_][\p{L}\p{N}_. -]*): +|(?<=- ))(\S.*)$/u;
const SUSPECT = /[#\t\u00a0]|: [^\n]*:\s|[:-] +["'[{*&!@`%>|?,\]}=-]|^[a-z_]+:\S/im;

export interface Repaired {
  /** Has the same number of lines as the original. */
  readonly yaml: string;
  /** Lines, from 0, where a sentence ends in what YAML takes for a comment. */
  readonly cutShort: readonly number[];
}

/** Quotes the values that a writer means as text and that YAML would refuse or cut short, like `Rust: a review`. */
export function repairYaml(yaml: string): Repaired {
  const cutShort: number[] = [];
  if (!SUSPECT.test(`${yaml}\n`)) return { yaml, cutShort };
  const lines = yaml.split("\n");
  const aliases = new Set(yaml.match(/(?<=[ [,]\*)[\w-]+(?= *[,\]\n]|$)/g));
  const anchors = new Set(yaml.match(/(?<= &)[\w-]+/g));

  for (let at = 0; at < lines.length; at++) {
    const line = tidy(lines[at] ?? "");
    lines[at] = line;
    const [, indent = "", key, first] = LINE.exec(line) ?? [];
    if (first === undefined || (key === undefined && /^\S+:$/.test(first))) continue;
    const marked = /^([&*])([\w-]+)/.exec(first);
    if (marked && aliases.has(marked[2] ?? "") && anchors.has(marked[2] ?? "")) continue;
    // What follows a comment or a tag is a nested block, with values of its own to look at.
    if (/^(?:#(?:\s|$)|!!)/.test(first)) {
      if (key && PROSE.test(key) && first.startsWith("#")) cutShort.push(at);
      continue;
    }

    const end = endOfValue(lines, at, key === undefined ? indent.lastIndexOf("-") : indent.length);
    const value = [first, ...lines.slice(at + 1, end)].map((part) => part.trim()).join(" ");
    const prose = key !== undefined && PROSE.test(key);
    if (/^[|>][+\d-]{0,2}\s*(?:#.*)?$/.test(first)) {
      // A block scalar says exactly what it means.
    } else if (needsQuotes(value, key)) {
      lines.fill("", at, end);
      lines[at] = line.slice(0, -first.length) + JSON.stringify(value);
    } else if (prose && !/^["']/.test(value) && /\s#/.test(value)) {
      cutShort.push(at);
    }
    at = end - 1;
  }
  return { yaml: lines.join("\n"), cutShort };
}

/** Tabs and no-break spaces where YAML wants spaces, and `title:Hello`. */
function tidy(line: string): string {
  return line
    .replace(/^[ \t\u00a0]+/, (indent) => indent.replaceAll("\t", "  ").replaceAll("\u00a0", " "))
    .replace(/^( *(?:-|[\w.-]+:))[\t\u00a0]+/, "$1 ")
    .replace(/^(title|authors?|published|date|updated|tags|summary|draft|id|url|tz|kind):(?=\S)/i, "$1: ");
}

/** A value goes on for as long as lines are indented further than its key. */
function endOfValue(lines: readonly string[], start: number, column: number): number {
  let end = start + 1;
  for (let at = end; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const indent = line.search(/\S/);
    if (indent !== -1 && indent <= column) break;
    if (indent !== -1 && line[indent] !== "#") end = at + 1;
    // An indented `key: value` is a slip that YAML should report, not more of the sentence.
    if (/^\s+[a-z_]+:(?: |$)/.test(line) && !/:\s+[|>"'[{]/.test(lines[start] ?? "")) return start + 1;
  }
  return end;
}

function needsQuotes(value: string, key: string | undefined): boolean {
  if (/^["'[{]/.test(value)) {
    // `"Dune" again` and `[Live] Notes` are text; a quote or a list that is never closed is a mistake.
    const closed = /^(?:".*"|'.*'|\[.*\]|\{.*\})/.test(value);
    const nested = key === undefined || (!PROSE.test(key) && /^[[{]/.test(value));
    return closed && !nested && parseDocument(`key: ${value}`, { schema: "failsafe" }).errors.length > 0;
  }
  if (/^(?:[*&!@`%>|,\]}]|[?-](?: |$))/.test(value)) return true;
  const uncommented = value.replace(key && TOKEN.test(key) ? /(?:^|\s)#.*/ : /\s#(?:\s.*|$)/, "");
  return /(?:^|\s)#/.test(uncommented) || (key !== undefined && /:(?:\s|$)/.test(uncommented));
}
