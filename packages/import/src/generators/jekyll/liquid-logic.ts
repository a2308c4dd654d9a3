// Works out Liquid's outputs, variables, conditions and loops, as far as the blog's settings and data decide them.
import type { LiquidNode, Tag } from "./liquid-parser.ts";
import { type LiquidValues, type Scope, withUnknown } from "./liquid-values.ts";

export interface Renderer {
  readonly values: LiquidValues;
  /** Counts down the tags that are left to render, so that nested loops come to an end. */
  readonly budget: { steps: number };
  /** Any tag that is not logic. `before` holds the pieces that are already rendered, and may be trimmed. */
  other(tag: Tag, scope: Scope, before: string[]): string;
  /** A tag that could not be worked out. */
  unknown(tag: Tag, scope: Scope): string;
  /** An output that had no value. */
  empty?(tag: Tag): void;
  /** The value of an output that went through `markdownify`, which is still Markdown. */
  markdown?(tag: Tag, text: string): string;
}

export function render(nodes: readonly LiquidNode[], scope: Scope, renderer: Renderer): string {
  const pieces: string[] = [];
  for (const node of nodes) {
    let piece: string;
    try {
      piece = typeof node === "string" ? node : renderTag(node, scope, renderer, pieces);
    } catch {
      piece = renderer.unknown(node as Tag, scope);
    }
    if (piece) pieces.push(piece);
  }
  return pieces.join("");
}

function renderTag(tag: Tag, scope: Scope, renderer: Renderer, before: string[]): string {
  const { name, markup, children = [] } = tag;
  const value = (expression: string): unknown => renderer.values.evaluate(expression, scope);
  const holds = (expression: string): boolean => (value(expression) ?? false) !== false;
  if (renderer.budget.steps-- < 0) throw new Error("The template does too much.");
  switch (name) {
    case "": {
      const result = value(markup);
      if (result === undefined) renderer.empty?.(tag);
      const text = Array.isArray(result) ? result.join("") : String(result ?? "");
      return renderer.markdown && /\|\s*markdownify\b/.test(markup) ? renderer.markdown(tag, text) : text;
    }
    case "#":
    case "comment":
      return renderer.other(tag, scope, before);
    case "assign": {
      const [, variable = "", expression = ""] = /^([\w-]+)\s*=(.*)$/s.exec(markup) ?? [];
      try {
        scope[variable] = value(expression.trim());
      } catch (error) {
        withUnknown(scope, [variable]);
        throw error;
      }
      return "";
    }
    case "capture":
      scope[markup.replace(/["']/g, "")] = render(children, scope, renderer);
      return "";
    case "if":
    case "unless":
    case "case": {
      const chosen = branches(tag).find(({ head }) => {
        if (head.name === "when") return head.markup.split(/,| or /).some((item) => holds(`${markup} == ${item}`));
        return head.name === "else" || (head.name !== "case" && holds(head.markup) !== (head.name === "unless"));
      });
      return render(chosen?.nodes ?? [], scope, renderer);
    }
    case "for": {
      const [, variable = "", list = "", options = ""] = /^([\w-]+)\s+in\s+(\(.*?\)|\S+)(.*)$/s.exec(markup) ?? [];
      const option = (key: string): number =>
        Number(value(new RegExp(`${key}:\\s*([\\w.]+)`).exec(options)?.[1] ?? "0"));
      const found = value(list) || [];
      const all = typeof found === "object" && !Array.isArray(found) ? Object.entries(found) : [found].flat();
      const items = all.slice(option("offset")).slice(0, option("limit") || undefined);
      if (options.includes("reversed")) items.reverse();
      const [body, otherwise] = branches(tag);
      if (items.length === 0) return render(otherwise?.nodes ?? [], scope, renderer);
      const { length } = items;
      renderer.budget.steps -= length;
      const rounds = items.map((item, index0) => {
        if (renderer.budget.steps < 0) throw new Error("The loop does too much.");
        scope[variable] = item;
        scope.forloop = { index0, index: index0 + 1, length, first: index0 === 0, last: index0 === length - 1 };
        return render(body?.nodes ?? [], scope, renderer);
      });
      return rounds.join("");
    }
    default:
      return renderer.other(tag, scope, before);
  }
}

function branches(tag: Tag): { head: Tag; nodes: LiquidNode[] }[] {
  const found = [{ head: tag, nodes: [] as LiquidNode[] }];
  for (const node of tag.children ?? []) {
    if (typeof node !== "string" && ["else", "elsif", "when"].includes(node.name))
      found.push({ head: node, nodes: [] });
    else found.at(-1)?.nodes.push(node);
  }
  return found;
}

/** The text that the nodes were parsed from. */
export function sourceOf(nodes: readonly LiquidNode[]): string {
  const whole = ({ original, children, name }: Tag): string =>
    children ? `${original}${sourceOf(children)}{% end${name} %}` : original;
  return nodes.map((node) => (typeof node === "string" ? node : whole(node))).join("");
}

/** Renders a template that has only values and logic. Undefined if any of it cannot be worked out. */
export function renderPlain(nodes: readonly LiquidNode[], scope: Scope, values: LiquidValues): string | undefined {
  let failed = false;
  const fail = ({ name }: Tag): string => {
    // A failed `assign` matters only if its variable is read, and then that fails too.
    failed ||= name !== "comment" && name !== "assign";
    return "";
  };
  const text = render(nodes, scope, { values, budget: { steps: 10_000 }, other: fail, unknown: fail });
  return failed ? undefined : text;
}
