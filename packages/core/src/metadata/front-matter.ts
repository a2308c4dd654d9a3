import { lineAt, type Report } from "../problem.ts";
import type { Field, MapField } from "./field.ts";
import { readToml } from "./toml.ts";
import { readYaml } from "./yaml.ts";

const MAX_METADATA = 2 ** 20;

export interface Parts {
  readonly metadata: MapField;
  readonly markdown: string;
  /** The line of the file where the Markdown starts. */
  readonly markdownLine: number;
}

/** Separates a post's metadata from its Markdown, and reads the metadata. Null means a reported error. */
export function readFrontMatter(text: string, file: string, report: Report): Parts | null {
  const first = text.lastIndexOf("\n", text.search(/\S|$/)) + 1;
  const [opening = "", fence, language] =
    /^[ \t]*(---+|\+\+\+) ?(ya?ml|toml|json)?[ \t]*\n/.exec(text.slice(first)) ?? [];
  const start = first + opening.length;
  const rest = text.slice(start);
  const blank = /\n[^\S\n]*(?:\n|$)|$/;
  const closing = fence === "+++" ? /^\+\+\+[ \t]*(?:\n|$)/m : /^(?:---+|\.\.\.)[ \t]*(?:\n|$)/m;

  let end = (fence ? closing : blank).exec(rest);
  if (!fence && end) {
    // A closing fence with no opening one, as some generators have it.
    const early = closing.exec(rest.slice(0, end.index));
    end = early ?? end;
  }
  if (!end && fence === "---") end = blank.exec(rest); // YAML's own document marker, before unfenced metadata.
  if (!end) {
    report.error(
      { file, line: lineAt(text, first) },
      "The metadata is never closed.",
      `End it with a line of ${fence}.`,
    );
    return null;
  }

  const head = rest.slice(0, end.index);
  const line = lineAt(text, start);
  if (!fence && !/^\s*\{|^\s*[^\s:#][^:\n]{0,40}:/m.test(head)) {
    report.error({ file, line }, "The file has no metadata.", "Start it with “title: …” and then a blank line.");
    return null;
  }
  const metadata = readMetadata(head, file, line, report, fence === "+++" || language === "toml" ? readToml : readYaml);
  const bodyStart = start + end.index + end[0].length;
  return metadata && { metadata, markdown: text.slice(bodyStart), markdownLine: lineAt(text, bodyStart) };
}

/** The one place where metadata is read, for posts and for META.yaml. */
export function readMetadata(
  text: string,
  file: string,
  line: number,
  report: Report,
  read: (text: string, file: string, line: number, report: Report) => Field | null = readYaml,
): MapField | null {
  if (text.length > MAX_METADATA) {
    report.error({ file, line }, "The metadata is larger than the limit of 1 MiB.", "End it with a blank line.");
    return null;
  }
  const field = read(text, file, line, report);
  if (field === null || field.kind === "map") return field;
  if (field.kind === "text" && field.text === "") return { kind: "map", line, entries: [] };
  report.error(
    { file, line: field.line },
    "The metadata is not a set of keys and values.",
    "Write each line as “key: value”, like “title: My notes”.",
  );
  return null;
}
