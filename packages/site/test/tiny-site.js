import { parse } from "../../xml/test/parse.js";
import { BuildError, build } from "../src/index.ts";
import { scratch } from "./scratch.js";

export const META = "title: Notes\nid: tag:example.org,2024:notes\nurl: https://example.org/blog\n";

const LIST = "{{#reverse_chronological}}{{dotdotslash}}{{href}} {{/reverse_chronological}}";

/** Layouts that show little, so that a test can give a whole page. */
export const BARE = {
  "posts/META.yaml": META,
  "templates/post.html": "{{title}}|{{{body}}}",
  "templates/page.html": "{{title}}|{{{body}}}",
  "templates/index.html": LIST,
  "templates/tagged.html": LIST,
};

export function post(title, metadata = "", text = "Text.") {
  return `title: ${title}\n${metadata && `${metadata}\n`}\n${text}\n`;
}

/** A site of `files` laid over `base`. */
export function tinySite(files, base = BARE) {
  const site = scratch({ ...base, ...files });
  const options = (own) => ({ root: site.root, asOf: "2025-01-01", ...own });
  return {
    ...site,
    options,
    build: (own) => build(options(own)),
    names: (folder = "pub") => Object.keys(site.tree(folder)).filter((name) => name !== ".mismiy-record.json"),
    feed: (name = "feed.atom") => simplify(parse(site.read(`pub/${name}`))),
  };
}

/** The errors of a run that must fail, as `file:line cause`. */
export async function errorsOf(run) {
  const error = await run.then(
    () => new Error("It was expected to fail"),
    (thrown) => thrown,
  );
  if (!(error instanceof BuildError)) throw error;
  return lines(error.problems.filter(({ severity }) => severity === "error"));
}

export function lines(problems) {
  return problems.map(({ file, line, cause }) => `${file}${line === null ? "" : `:${line}`} ${cause}`);
}

/** An element's text or attributes, or else its children by name. Those that can repeat are lists. */
function simplify({ attributes, children }) {
  const elements = children.filter((child) => child.name);
  if (elements.length === 0) return children.length > 0 ? children.join("") : attributes;
  const result = {};
  for (const child of elements) {
    const name = child.name.replace(/^\{.*\}/, "");
    const repeats = /^(?:entry|link|author|contributor|category|url)$/.test(name);
    result[name] = repeats ? [...(result[name] ?? []), simplify(child)] : simplify(child);
  }
  return result;
}
