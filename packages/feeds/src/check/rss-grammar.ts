import {
  CONTACT,
  DATE,
  FULL_URL,
  integer,
  LANGUAGE,
  MEDIA_TYPE,
  NOT_BLANK,
  oneOf,
  TEXT,
  type ValueType,
} from "./rss-values.ts";

/** What RSS 2.0 says of one element. */
export interface ElementRule {
  /** The heading in the specification. The default is the parent's. */
  readonly section?: string;
  /** Absent if the element holds no text. */
  readonly value?: ValueType;
  readonly attributes?: Readonly<Record<string, ValueType>>;
  readonly requiredAttributes?: readonly string[];
  readonly children?: Readonly<Record<string, ElementRule>>;
  readonly requiredChildren?: readonly string[];
  /** Whether a parent may have several. With "distinct", their values must differ. */
  readonly repeats?: true | "distinct";
}

const text: ElementRule = { value: TEXT };
const url: ElementRule = { value: FULL_URL };
const date: ElementRule = { value: DATE };
const contact: ElementRule = { value: CONTACT };
const category: ElementRule = { value: TEXT, attributes: { domain: TEXT }, repeats: true };

function withAttributes(attributes: Record<string, ValueType>): ElementRule {
  return { attributes, requiredAttributes: Object.keys(attributes) };
}

export const ITEM: ElementRule = {
  section: "Elements of <item>",
  repeats: true,
  children: {
    title: text,
    link: url,
    description: text,
    author: contact,
    category,
    comments: url,
    // The specification does not say how many enclosures an item may have.
    enclosure: {
      section: "<enclosure> sub-element of <item>",
      ...withAttributes({ url: FULL_URL, length: integer(0), type: MEDIA_TYPE }),
      repeats: true,
    },
    guid: {
      section: "<guid> sub-element of <item>",
      value: NOT_BLANK,
      attributes: { isPermaLink: oneOf("true", "false") },
    },
    pubDate: date,
    source: { section: "<source> sub-element of <item>", value: TEXT, ...withAttributes({ url: FULL_URL }) },
  },
};

const textInput: ElementRule = {
  section: "<textInput> sub-element of <channel>",
  children: { title: text, description: text, name: { value: NOT_BLANK }, link: url },
  requiredChildren: ["title", "description", "name", "link"],
};

const optional = (rule: ElementRule): ElementRule => ({ section: "Optional channel elements", ...rule });
const DAYS = oneOf("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

export const CHANNEL: ElementRule = {
  section: "Required channel elements",
  requiredChildren: ["title", "link", "description"],
  children: {
    title: text,
    link: url,
    description: text,
    language: optional({ value: LANGUAGE }),
    copyright: optional(text),
    managingEditor: optional(contact),
    webMaster: optional(contact),
    pubDate: optional(date),
    lastBuildDate: optional(date),
    category: optional(category),
    generator: optional(text),
    docs: optional(url),
    rating: optional(text),
    cloud: {
      section: "<cloud> sub-element of <channel>",
      ...withAttributes({
        domain: NOT_BLANK,
        port: integer(1, 65535),
        path: NOT_BLANK,
        // It is empty for the protocol http-post, which calls no procedure.
        registerProcedure: TEXT,
        protocol: NOT_BLANK,
      }),
    },
    ttl: { section: "<ttl> sub-element of <channel>", value: integer(1) },
    image: {
      section: "<image> sub-element of <channel>",
      children: {
        url,
        title: text,
        link: url,
        width: { value: integer(1, 144) },
        height: { value: integer(1, 400) },
        description: text,
      },
      requiredChildren: ["url", "title", "link"],
    },
    textInput,
    // RSS 0.91 called midnight 24, and a feed of that version is valid RSS 2.0.
    skipHours: optional({
      children: { hour: { value: integer(0, 24), repeats: "distinct" } },
      requiredChildren: ["hour"],
    }),
    skipDays: optional({ children: { day: { value: DAYS, repeats: "distinct" } }, requiredChildren: ["day"] }),
    item: ITEM,
  },
};

/** The rule for `<rss>`. Netscape's RSS 0.91 spelt `textInput` in lower case. */
export function rootRule(version: string | undefined): ElementRule {
  const channel =
    version === "0.91" ? { ...CHANNEL, children: { ...CHANNEL.children, textinput: textInput } } : CHANNEL;
  return {
    section: "What is RSS?",
    ...withAttributes({ version: oneOf("2.0", "0.91", "0.92", "0.93", "0.94") }),
    children: { channel },
    requiredChildren: ["channel"],
  };
}
