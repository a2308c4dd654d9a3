// Evaluates the logic of a Nunjucks or Liquid template as far as its data is known.
import { type Scope, toText } from "./evaluate.ts";
import { valueOfExpression } from "./expression.ts";
import { type Part, parseTemplate, type Syntax } from "./parse.ts";

export interface Renderer extends Syntax {
  /** The text for a tag that is not part of the language. `inner` renders the content of a paired tag. */
  tag(part: Part, scope: Scope, inner: () => string): string;
  /** The text for a value or some logic that cannot be evaluated. */
  unknown(original: string, part: Part): string;
}

const MAX_ROUNDS = 5000;
const DEFINITIONS = ["import", "from", "macro", "extends", "layout"];

export function renderTemplate(source: string, outer: Scope, renderer: Renderer): string {
  const names = new Map<string, unknown>();
  const scope: Scope = (name) => (names.has(name) ? names.get(name) : outer(name));
  const unknown = (part: Part): string => renderer.unknown(source.slice(part.start, part.end), part);
  const renderAll = (parts: readonly Part[] = []): string => parts.map(render).join("");
  let rounds = 0;

  function render(part: Part): string {
    const { name, text, inner } = part;
    if (part.kind === "text") return text;
    if (part.kind === "value" || name === "echo") {
      const value = valueOfExpression(text, scope);
      return (value === null ? undefined : toText(value)) ?? unknown(part);
    }
    if (name === "comment") return "";
    if (name === "raw" || name === "verbatim") return inner?.source ?? "";
    if (name === "block") return renderAll(inner?.parts);
    if (name === "if" || name === "unless") return choose(part);
    if (name === "for") return repeat(part);
    if (name === "set" || name === "assign" || name === "capture") {
      const [, key = "", value = ""] = /^["']?([\w-]*)\s*=?([\s\S]*)/.exec(text) ?? [];
      names.set(key, inner ? renderAll(inner.parts) : valueOfExpression(value, scope));
      return "";
    }
    if (DEFINITIONS.includes(name) || /^(?:$|end|(?:case|switch|liquid|else|elif|elsif)$)/.test(name))
      return unknown(part);
    return renderer.tag(part, scope, () => renderAll(inner?.parts));
  }

  function choose(part: Part): string {
    const branches = branchesOf(part);
    for (const [i, { head, parts }] of branches.entries()) {
      const test = head.name === "else" ? true : valueOfExpression(head.text, scope);
      if (test === undefined) {
        // Any of the remaining branches may have been shown, so the prose of each is kept.
        const kept = branches.slice(i).map((branch) => {
          const tag = `{% ${branch.head.name} ${branch.head.text} %}`;
          return renderer.unknown(tag, branch.head) + renderAll(branch.parts);
        });
        return kept.join("");
      }
      if (Boolean(test) !== (head.name === "unless")) return renderAll(parts);
    }
    return "";
  }

  function repeat(part: Part): string {
    const [, key = "", list = ""] = /^(\w+)\s+in\s([\s\S]+)/.exec(part.text) ?? [];
    const items = valueOfExpression(list, scope);
    if (!Array.isArray(items) || rounds + items.length > MAX_ROUNDS) return unknown(part);
    rounds += items.length;
    const [body, otherwise] = branchesOf(part);
    if (items.length === 0) return renderAll(otherwise?.parts);
    const results = items.map((item, i) => {
      const loop = { index: i + 1, index0: i, first: i === 0, last: i === items.length - 1 };
      names.set(key, item).set("loop", loop).set("forloop", loop);
      return renderAll(body?.parts);
    });
    names.delete(key);
    return results.join("");
  }

  return renderAll(parseTemplate(source, renderer));
}

function branchesOf(tag: Part): { head: Part; parts: Part[] }[] {
  const branches = [{ head: tag, parts: [] as Part[] }];
  for (const part of tag.inner?.parts ?? []) {
    if (/^(?:else|elif|elsif|elseif)$/.test(part.name)) branches.push({ head: part, parts: [] });
    else branches.at(-1)?.parts.push(part);
  }
  return branches;
}

/** Renders a short template, such as an address. Undefined if any of it is unknown. */
export function renderExactly(source: string, scope: Scope): string | undefined {
  let isKnown = true;
  const unknown = (): string => {
    isKnown = false;
    return "";
  };
  const text = renderTemplate(source, scope, {
    hasComments: true,
    tag: unknown,
    unknown: (_, part) => (part.kind === "value" && valueOfExpression(part.text, scope) === null ? "" : unknown()),
  });
  return isKnown ? text : undefined;
}
