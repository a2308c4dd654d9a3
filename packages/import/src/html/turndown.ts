import TurndownService from "turndown";
import { isPlainCode } from "./same-html.ts";

/** The attributes that Markdown has a way to write, for each inline element that it has. */
const INLINE: Readonly<Record<string, readonly string[]>> = {
  A: ["href", "title"],
  IMG: ["src", "alt", "title"],
  EM: [],
  I: [],
  STRONG: [],
  B: [],
  CODE: [],
  S: [],
  STRIKE: [],
  BR: [],
};

/** Turndown, taught to keep what it would otherwise drop. */
export function createConverter(): TurndownService {
  const service = new TurndownService({
    headingStyle: "atx",
    hr: "---",
    bulletListMarker: "-",
    emDelimiter: "*",
    br: "\\",
    blankReplacement: (_, node) => (node.attributes.length > 0 ? node.outerHTML : ""),
  });
  const escapeMarks = service.escape.bind(service);
  // Or text such as “<script>” would turn into markup.
  service.escape = (text) => escapeMarks(text).replace(/<(?=\S)|&(?=#?\w+;)|~(?=~)/g, "\\$&");

  return service
    .addRule("strikethrough", {
      filter: (node) => /^(?:S|STRIKE)$/.test(node.nodeName),
      replacement: (text) => `~~${text}~~`,
    })
    .addRule("code", {
      filter: (node) => node.nodeName === "PRE" && isPlainCode(node),
      replacement: (_, node) => fenced(node),
    })
    .addRule("table", { filter: "table", replacement: (_, node) => table(node, service) })
    .addRule("inline HTML", {
      filter: (node) => !(node as { isBlock?: boolean }).isBlock && !canWrite(node),
      replacement(text, node) {
        const [start, end = ""] = (node.cloneNode(false) as HTMLElement).outerHTML.split(/(?=<\/[^<>]+>$)/);
        return start + text + end;
      },
    });
}

function canWrite(node: HTMLElement): boolean {
  const allowed = INLINE[node.nodeName];
  return allowed !== undefined && Array.from(node.attributes).every(({ name }) => allowed.includes(name));
}

function fenced(pre: HTMLElement): string {
  const code = (pre.textContent ?? "").replace(/\n$/, "");
  const classes = `${pre.getAttribute("class")} ${pre.querySelector("code")?.getAttribute("class")}`;
  const fence = "`".repeat((code.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
  return `\n\n${fence}${/\blang(?:uage)?-([\w+#-]+)/.exec(classes)?.[1] ?? ""}\n${code}\n${fence}\n\n`;
}

function table(element: HTMLElement, service: TurndownService): string {
  const rows = Array.from(element.querySelectorAll("tr"), (row) => Array.from(row.children));
  const rules: Record<string, string> = { left: ":--", right: "--:", center: ":-:" };
  const rule = (rows[0] ?? []).map(
    (cell) => rules[/text-align:(\w+)/.exec(cell.getAttribute("style") ?? "")?.[1] ?? ""] ?? "---",
  );
  const [head = [], ...body] = rows.map((cells) =>
    cells.map((cell) => service.turndown(cell as HTMLElement).replaceAll("|", "\\|")),
  );
  return `\n\n${[head, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n\n`;
}
