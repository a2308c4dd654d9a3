import { type Media, validateEntry } from "@mismiy/atom";
import { type Context, readReference } from "../values/iri.ts";
import { extensionsOf } from "../xml/foreign.ts";
import { isElement, type Node, textOf } from "../xml/node.ts";

/** How one element of Media RSS maps to the model. */
interface Shape {
  /** Its key in the object around it. */
  readonly key: string;
  readonly many?: boolean;
  readonly attributes?: readonly string[];
  /** The key for its text. */
  readonly text?: string;
  readonly children?: Shapes;
}

type Shapes = Readonly<Record<string, Shape>>;
type Parts = Record<string, unknown>;

const NUMBERS = ["width", "height", "fileSize", "bitrate", "framerate", "samplingrate", "channels", "duration"];
const DETAILS: Shapes = {
  "media:title": { key: "title", attributes: ["type"], text: "value" },
  "media:description": { key: "description", attributes: ["type"], text: "value" },
  "media:keywords": { key: "keywords", text: "value" },
  "media:thumbnail": { key: "thumbnails", many: true, attributes: ["url", "width", "height", "time"] },
  "media:player": { key: "player", attributes: ["url", "width", "height"] },
  "media:credit": { key: "credits", many: true, attributes: ["role", "scheme"], text: "name" },
  "media:rating": { key: "ratings", many: true, attributes: ["scheme"], text: "value" },
};
const FILE_ATTRIBUTES = ["url", "type", "medium", "expression", "isDefault", "lang", ...NUMBERS];
const FILES: Shapes = {
  ...DETAILS,
  "media:content": { key: "contents", many: true, attributes: FILE_ATTRIBUTES, children: DETAILS },
};
const ALL: Shapes = { ...FILES, "media:group": { key: "groups", many: true, children: FILES } };
const CARRIER = { id: "urn:x:1", title: "", updated: new Date(0), authors: ["x"], content: "" };

/**
 * Takes the Media RSS of a feed or an entry. If the model cannot hold all of it validly, none is taken, and it stays
 * among the extensions as it was written.
 */
export function takeMedia(node: Node, kind: "feed" | "entry", context: Context): Media | undefined {
  const shapes = kind === "feed" ? DETAILS : ALL;
  if (!node.children.some((child) => isElement(child) && child.key.startsWith("media:"))) return undefined;
  const taken: Node[] = [];
  const media = partsOf(node, shapes, context, taken);
  const fits = media && !validateEntry({ ...CARRIER, media }).some(({ severity }) => severity === "error");
  if (fits && taken.length > 0) return media;
  for (const child of taken) child.taken = false;
  return undefined;
}

function partsOf(parent: Node, shapes: Shapes, context: Context, taken: Node[]): Parts | undefined {
  const parts: Parts = {};
  for (const child of parent.children.filter(isElement)) {
    const shape = shapes[child.key];
    if (!shape) continue;
    child.taken = true;
    taken.push(child);
    const part = partOf(child, shape, context, taken);
    if (!part || (!shape.many && shape.key in parts)) return undefined;
    if (shape.many) {
      parts[shape.key] ??= [];
      (parts[shape.key] as Parts[]).push(part);
    } else parts[shape.key] = shape.key === "keywords" ? keywordsIn(String(part.value)) : part;
  }
  return parts;
}

function partOf(node: Node, shape: Shape, context: Context, taken: Node[]): Parts | undefined {
  if (!shape.children && node.children.some(isElement)) return undefined;
  if (!shape.text && node.children.some((child) => !isElement(child) && child.trim() !== "")) return undefined;
  const part = shape.children ? partsOf(node, shape.children, context, taken) : {};
  if (!part) return undefined;
  for (const [name, value] of Object.entries(node.attributes)) {
    if (!shape.attributes?.includes(name)) return undefined;
    if (name === "url") part.url = readReference(value, node, context, "4.2.7.1");
    else if (name === "isDefault") part.isDefault = value === "true" || (value === "false" ? false : value);
    else part[name] = NUMBERS.includes(name) && /^\d+(?:\.\d+)?$/.test(value) ? Number(value) : value;
  }
  if (shape.text) part[shape.text] = textOf(node);
  const extensions = extensionsOf(node, context.report);
  return extensions.length > 0 ? { ...part, extensions } : part;
}

function keywordsIn(list: string): string[] {
  return list.split(",").flatMap((keyword) => keyword.trim() || []);
}
