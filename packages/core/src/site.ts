import type { Document } from "./document.ts";
import { compareText, newestFirst } from "./order.ts";
import type { Report } from "./problem.ts";
import type { Settings } from "./settings.ts";
import { TagIndex } from "./tags.ts";

export type DraftReason = "marked" | "undated" | "scheduled";

/** What a build publishes. Drafts are filtered here, once, so that nothing derived from a site can show one. */
export interface Site<D extends Document = Document> {
  readonly settings: Settings;
  /** The posts that lists and feeds show, newest first. */
  readonly posts: readonly D[];
  /** The pages that menus show, by name, without the index page. */
  readonly pages: readonly D[];
  readonly indexPage: D | null;
  /** Every document that has a page, whether or not it is listed, newest first. */
  readonly shown: readonly D[];
  readonly tags: TagIndex<D>;
  /** Every draft, whether it is shown or held back. */
  readonly drafts: ReadonlyMap<D, DraftReason>;
  readonly heldBack: readonly D[];
}

export interface Selection {
  /** Milliseconds since 1970. Anything dated later is a draft. */
  readonly asOf: number;
  readonly withDrafts: boolean;
}

export function assembleSite<D extends Document>(
  settings: Settings,
  documents: readonly D[],
  { asOf, withDrafts }: Selection,
  report: Report,
): Site<D> {
  const drafts = new Map<D, DraftReason>();
  for (const document of documents) {
    const reason = draftReason(document, asOf);
    if (reason) drafts.set(document, reason);
  }
  const shown = documents.filter((document) => withDrafts || !drafts.has(document)).sort(newestFirst);
  const listed = shown.filter(({ unlisted }) => !unlisted);
  return {
    settings,
    posts: listed.filter(({ kind }) => kind === "post"),
    pages: listed
      .filter(({ kind, name }) => kind === "page" && name !== "index")
      .sort((a, b) => compareText(a.name, b.name)),
    indexPage: shown.find(({ name }) => name === "index") ?? null,
    shown,
    tags: new TagIndex(listed, settings.tagCombinations, report, settings.linkStyle),
    drafts,
    heldBack: withDrafts ? [] : [...drafts.keys()],
  };
}

function draftReason({ markedDraft, published, kind }: Document, asOf: number): DraftReason | null {
  if (markedDraft) return "marked";
  if (published === null) return kind === "post" ? "undated" : null;
  return published.instant > asOf ? "scheduled" : null;
}
