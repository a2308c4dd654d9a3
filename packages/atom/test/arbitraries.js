import fc from "fast-check";
import { anyText } from "../../xml/test/text.js";
import { entry, feed } from "../scripts/sample.mjs";
import { toIri } from "../src/index.ts";

const record = (required, optional) => fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) });
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 2 });

const name = anyText.map((text) => `n${text}`);
const href = anyText.map(toIri);
const id = anyText.map((text) => toIri(`urn:x:${text}`));
const date = fc
  .tuple(
    fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true }),
    fc.constantFrom("Z", "+05:30", "-14:00"),
  )
  .map(([day, offset]) => day.toISOString().replace("Z", offset));
const common = { lang: fc.constantFrom("en", "zh-Hant-TW"), base: href };
const text = record({ value: anyText }, { type: fc.constantFrom("text", "html"), ...common });
const person = record({ name }, { uri: href, email: fc.emailAddress(), ...common });
const link = record({ rel: fc.constantFrom("related", "via"), href }, { title: anyText, ...common });
const metadata = {
  contributors: few(person, 1),
  links: few(link, 1),
  categories: few(record({ term: name }, { label: anyText, scheme: id, ...common }), 1),
  rights: text,
  ...common,
};
const feedMetadata = { subtitle: text, icon: href, logo: href, ...metadata };
const anyEntry = record(
  { id, title: text, updated: date, content: text },
  { published: date, summary: text, authors: few(person, 1), source: record({ id }, feedMetadata), ...metadata },
);

/** A valid feed, without shorthand or empty lists, so that reading it back can give an equal value. */
export const anyFeed = record(
  { id, title: text, updated: date, authors: few(person, 1) },
  { entries: few(anyEntry, 1), ...feedMetadata },
);

function pathsIn(value, path = []) {
  const isBranch = Array.isArray(value) || value.constructor === Object;
  return [path, ...(isBranch ? Object.keys(value).flatMap((key) => pathsIn(value[key], [...path, key])) : [])];
}

function replaced(value, [key, ...rest], junk) {
  if (key === undefined) return junk;
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: replaced(value[key], rest, junk) });
}

const markup = fc.string({
  unit: fc.constantFrom(
    "<p>",
    "</p>",
    "<br/>",
    "<a b='",
    "'>",
    "<x:y/>",
    "&",
    "&lt;",
    "&#1;",
    "<!--",
    "-->",
    "<![CDATA[",
    "]]>",
    "</div>",
    "\b",
    "a",
  ),
  maxLength: 4,
});
const junk = fc.oneof(
  fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    maxDepth: 2,
  }),
  fc.constantFrom(undefined, null, "", "\b", Symbol("s"), () => {}, new Date(Number.NaN), {
    rel: 1,
    type: Symbol("s"),
  }),
  fc.constantFrom("xhtml", "text/xml", "image/png", "alternate", "http://www.w3.org/2005/Atom"),
  anyText,
  markup,
);
const damaged = (sample) =>
  fc.tuple(fc.constantFrom(...pathsIn(sample)), junk).map(([path, value]) => replaced(sample, path, value));

/** The samples that use everything, with one value anywhere in them swapped for anything at all. */
export const damagedFeed = damaged({ ...feed, entries: feed.entries.slice(1) });
export const damagedEntry = damaged(entry);
