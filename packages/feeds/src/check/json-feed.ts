import { isAbsoluteIri, isIriReference, isLanguageTag, isMediaType } from "@mismiy/atom";
import { type JsonNode, jsonTree } from "../formats/json-tree.ts";
import { quote } from "../problems.ts";
import type { Report, Rule } from "../report.ts";
import { JSON_DATE } from "../values/date.ts";
import { parseDate } from "../values/parse-date.ts";

/** A value under check, with its path from the root and the heading of the specification that covers it. */
interface Subject {
  readonly node: JsonNode;
  readonly path: string;
  readonly section: string;
  readonly report: Report;
}

type Check = (subject: Subject) => void;

const cite = (section: string): Rule => ({ specification: "JSON Feed 1.1", section });

function fault({ node, path, section, report }: Subject, message: string): void {
  report.violation(node, `${path || "the feed"} ${message}`, cite(section));
}

function advise({ node, path, section, report }: Subject, message: string): void {
  report.add("warning", node, `${path} ${message}`, cite(section));
}

function hasType(subject: Subject, type: JsonNode["type"]): boolean {
  if (subject.node.type !== type) fault(subject, `must be of the type ${type}, not ${subject.node.type}`);
  return subject.node.type === type;
}

function textIn(node: JsonNode | undefined): string | undefined {
  if (node?.type === "number") return node.written;
  return node?.type === "string" ? JSON.parse(node.written) : undefined;
}

function matching(test: (text: string) => boolean, wanted: string): Check {
  return (subject) => {
    const text = textIn(subject.node) ?? "";
    if (hasType(subject, "string") && !test(text)) fault(subject, `must be ${wanted}, not ${quote(text)}`);
  };
}

function listOf(check: Check): Check {
  return (subject) => {
    if (!hasType(subject, "array")) return;
    for (const [index, node] of subject.node.members) check({ ...subject, node, path: `${subject.path}[${index}]` });
  };
}

/** Each list in `required` names members of which the object needs at least one. */
function objectOf(section: string, checks: Record<string, Check>, required: readonly string[][]): Check {
  const known = new Map(Object.entries(checks));
  return (outer) => {
    const subject = { ...outer, section };
    if (!hasType(subject, "object")) return;
    const { members } = subject.node;
    for (const keys of required)
      if (!keys.some((key) => members.has(key))) fault(subject, `has no ${keys.join(" or ")}`);
    for (const [key, node] of members) {
      const name = /^\w+$/.test(key) ? key : quote(key);
      const member = { ...subject, node, path: subject.path ? `${subject.path}.${name}` : name };
      const check = known.get(key);
      if (check) check(member);
      // This is no error, because a later version may define the member.
      else if (!/^_\p{L}[^.]*$/u.test(key)) {
        advise(
          { ...member, section: "Extensions" },
          'is unknown; the name of an extension starts with "_" and a letter, and has no "."',
        );
      }
    }
  };
}

const string: Check = (subject) => hasType(subject, "string");
const boolean: Check = (subject) => hasType(subject, "boolean");
const language = matching(isLanguageTag, 'a language tag, such as "en-GB"');
const date = matching((text) => JSON_DATE.pattern.test(text) && parseDate(text) !== undefined, JSON_DATE.name);
const reference = matching(isIriReference, "a URL");
const nonBlank = matching((text) => text.trim() !== "", "some text");

const url: Check = (subject) => {
  reference(subject);
  const text = textIn(subject.node) ?? "";
  if (subject.node.type === "string" && isIriReference(text) && !isAbsoluteIri(text)) {
    advise(subject, `should be a full URL, not ${quote(text)}`);
  }
};

const quantity: Check = (subject) => {
  if (hasType(subject, "number") && Number(subject.node.written) < 0) fault(subject, "must not be negative");
};

// Readers are told to take a number for a string, so it does no harm.
const id: Check = (subject) =>
  subject.node.type === "number" ? advise(subject, "should be a string, not a number") : nonBlank(subject);

const TOP = "Top-level";
const author = objectOf(TOP, { name: string, url, avatar: url }, [["name", "url", "avatar"]]);
const shared = { title: string, author, authors: listOf(author), language };

const attachment = objectOf(
  "Attachments",
  {
    url,
    mime_type: matching(isMediaType, 'a media type, such as "audio/mpeg"'),
    title: string,
    size_in_bytes: quantity,
    duration_in_seconds: quantity,
  },
  [["url"], ["mime_type"]],
);

const item = objectOf(
  "Items",
  {
    ...shared,
    id,
    url,
    external_url: url,
    content_html: string,
    content_text: string,
    summary: string,
    image: url,
    banner_image: url,
    date_published: date,
    date_modified: date,
    tags: listOf(string),
    attachments: listOf(attachment),
  },
  [["id"], ["content_html", "content_text"]],
);

const feed = objectOf(
  TOP,
  {
    ...shared,
    version: matching(
      (text) => /^https:\/\/jsonfeed\.org\/version\/1(?:\.1)?$/.test(text),
      "https://jsonfeed.org/version/1 or https://jsonfeed.org/version/1.1",
    ),
    home_page_url: url,
    feed_url: url,
    description: string,
    user_comment: string,
    next_url: url,
    icon: url,
    favicon: url,
    expired: boolean,
    hubs: listOf(objectOf(TOP, { type: string, url }, [["type"], ["url"]])),
    items: listOf(item),
  },
  [["version"], ["title"], ["items"]],
);

/** Checks the report's source, which is valid JSON, against JSON Feed 1.1. Version 1 is a subset of it. */
export function checkJsonFeed(report: Report): void {
  const root = jsonTree(report.source);
  feed({ node: root, path: "", section: TOP, report });
  const next = root.members.get("next_url");
  if (textIn(next) !== undefined && textIn(next) === textIn(root.members.get("feed_url"))) {
    report.violation(next, "next_url must not be the same as feed_url", cite(TOP));
  }
  const ids = new Set<string>();
  for (const { members } of root.members.get("items")?.members.values() ?? []) {
    const text = textIn(members.get("id"));
    if (text === undefined) continue;
    if (ids.has(text))
      report.violation(members.get("id"), `an earlier item has the id ${quote(text)} too`, cite("Items"));
    ids.add(text);
  }
  // The reader would repeat these findings without their lines.
  report.settle(undefined);
}
