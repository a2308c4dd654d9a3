import type { Category, Person } from "@mismiy/atom";
import { asIri } from "../derive-ids.ts";
import { enter } from "../elements/common.ts";
import { takePeople, takeSubjects, takeUntyped } from "../elements/dublin-core.ts";
import type { Metadata, ParsedLink } from "../model.ts";
import { type Context, readReference } from "../values/iri.ts";
import { childrenOf, type Node, takeAll, valueIn } from "../xml/node.ts";

type Shared = Omit<Metadata, "extensions">;

/** Takes what channels and items share, and joins it to what their Atom elements gave. */
export function takeRssMetadata(node: Node, atom: Shared, authorKey: string, context: Context): Shared {
  const authors = distinct([...atom.authors, ...takePeople(node, authorKey), ...takePeople(node, "dc:creator")]);
  return {
    authors: authors.length > 0 ? authors : podcastAuthors(node),
    contributors: [...atom.contributors, ...takePeople(node, "dc:contributor")],
    categories: [...takeAll(node, "rss:category", readCategory), ...takeSubjects(node), ...atom.categories],
    links: [
      ...takeLinks(node, "rss:link", "alternate", context),
      ...atom.links,
      ...takeLinks(node, "creativeCommons:license", "license", context),
    ],
    rights:
      atom.rights ??
      takeUntyped(node, "rss:copyright", "text", context) ??
      takeUntyped(node, "dc:rights", "text", context),
  };
}

/** Takes the children whose text is an address. */
export function takeLinks(parent: Node, key: string, rel: string, outer: Context): ParsedLink[] {
  return takeAll(parent, key, (node) => {
    const href = valueIn(node) ?? node.attributes.href;
    return href ? { rel, href: readReference(href, node, enter(node, outer).context, "4.2.7.1") } : undefined;
  });
}

function readCategory(node: Node): Category | undefined {
  const term = valueIn(node);
  const scheme = asIri(node.attributes.domain);
  // WordPress tells tags from categories by a domain that is no IRI. Such an element stays as an extension too.
  node.taken = Object.keys(node.attributes).length === (scheme === undefined ? 0 : 1);
  return term === undefined ? undefined : { term, scheme };
}

/** Not taken, because podcast directories look for the element itself. */
function podcastAuthors(node: Node): Person[] {
  return childrenOf(node, "itunes:author").flatMap((child) => {
    const name = valueIn(child);
    return name === undefined ? [] : [{ name }];
  });
}

/** Many feeds name one person in both `author` and `dc:creator`. */
function distinct(people: Person[]): Person[] {
  if (people.length < 2) return people;
  const byName = new Map<string, Person>();
  for (const person of people) if (!byName.has(person.name)) byName.set(person.name, person);
  return [...byName.values()];
}
