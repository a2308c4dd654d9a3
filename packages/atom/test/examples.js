import { parse } from "../../xml/test/parse.js";
import { validateFeed, writeFeed } from "../src/index.ts";

export const ATOM = "{http://www.w3.org/2005/Atom}";
export const updated = "2026-03-01T09:00:00Z";
export const entry = { id: "urn:example:1", title: "One", updated, content: "Text" };
export const head = {
  id: "urn:example:feed",
  title: "Feed",
  updated,
  authors: ["Ada"],
  links: [{ rel: "self", href: "f" }],
};

/** A feed of one entry, which has no problems until `changes` give it some. */
export const withEntry = (changes) => ({ ...head, entries: [{ ...entry, ...changes }] });

/** Each problem as "severity path rfc§section". */
export const summarise = (problems) =>
  problems.map(({ severity, path, rfc, section }) => `${severity} ${path}${rfc ? ` ${rfc}§${section}` : ""}`);

export const problemsOf = (feed) => summarise(validateFeed(feed));

export const all = (node, name) => node.children.filter((child) => child.name === ATOM + name);
export const one = (node, name) => all(node, name)[0];

/** The entry of `withEntry`, as an independent parser reads it. */
export const readEntry = (changes) => one(parse(writeFeed(withEntry(changes))), "entry");
