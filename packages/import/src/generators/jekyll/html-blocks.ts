// Kramdown reads an HTML block as far as its closing tag. CommonMark reads one only as far as a blank line.

const CONTAINER = /^<(div|figure|table|center|section|details|ul|ol|p|blockquote|video|form|svg)\b/gm;

/** Drops the blank lines that would make CommonMark show the indented parts of an HTML block as code. */
export function joinHtmlBlocks(text: string): string {
  let result = "";
  let done = 0;
  const unclosed = new Set<string>();
  for (const { 1: name = "", index } of text.matchAll(CONTAINER)) {
    if (index < done || unclosed.has(name)) continue;
    const end = endOfElement(text, name, index);
    if (end === undefined) {
      unclosed.add(name);
      continue;
    }
    const block = text.slice(index, end);
    const joined = block.includes("markdown=") ? block : block.replace(/\n(?:[ \t]*\n)+(?= {4}| *\t)/g, "\n");
    result += text.slice(done, index) + joined;
    done = end;
  }
  return result + text.slice(done);
}

function endOfElement(text: string, name: string, start: number): number | undefined {
  const tags = new RegExp(`<(/?)${name}\\b`, "g");
  tags.lastIndex = start;
  let depth = 0;
  for (let tag = tags.exec(text); tag; tag = tags.exec(text)) {
    depth += tag[1] ? -1 : 1;
    if (depth === 0) return tag.index;
  }
  return undefined;
}

/** CommonMark reads Markdown inside an element only if blank lines set it apart from the tags. */
export function openHtmlBlocks(text: string): string {
  if (!text.includes("markdown=")) return text;
  const open: { name: string; hasMarkdown: boolean }[] = [];
  // kramdown ignores the indentation that the element's content shares, which CommonMark would take for code.
  const dedented = text.replace(
    /(\smarkdown=["']?(?:1|block)[^<>\n]*>\n+)(([ \t]+)\S.*\n(?:\3.*\n|\n)*)(?=<\/)/g,
    (_, tagEnd: string, content: string, indent: string) =>
      tagEnd + content.replace(new RegExp(`^${indent}`, "gm"), ""),
  );
  return dedented.replace(
    /<(\/?)(div|section|aside|details|summary|figure|figcaption|blockquote|center|p|td|li|span)\b[^<>]*>/g,
    (tag, slash, name) => {
      if (slash) return open.at(-1)?.name === name && open.pop()?.hasMarkdown ? `\n\n${tag}` : tag;
      const bare = tag.replace(/\smarkdown=["']?\w+["']?/, "");
      const hasMarkdown = name !== "span" && /\smarkdown=["']?(?:1|block|span)/.test(tag);
      open.push({ name, hasMarkdown });
      return hasMarkdown ? `${bare}\n\n` : bare;
    },
  );
}
