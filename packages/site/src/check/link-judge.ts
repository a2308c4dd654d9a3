import { posix } from "node:path";
import { basePathOf, isExternal, nearMiss, pagePath, percentDecode, type SitePath, splitReference } from "@mismiy/core";
import { targetOf } from "../plan/addresses.ts";
import type { Output } from "../plan/output.ts";
import type { Plan } from "../plan/plan.ts";

export interface Fault {
  readonly cause: string;
  readonly remedy: string;
}

// Looking for a near miss takes time in proportion to the site, so a site full of broken links goes without.
const MOST_SUGGESTIONS = 50;

/** Decides whether a URL leads somewhere. Nothing is fetched: a link to another site always passes. */
export class LinkJudge {
  readonly #plan: Plan;
  readonly #anchorsOf: (output: Output) => ReadonlySet<string> | null;
  readonly #drafts: ReadonlyMap<string, string>;
  readonly #suggestions = new Map<string, string | null>();

  constructor(plan: Plan, anchorsOf: (output: Output) => ReadonlySet<string> | null) {
    this.#plan = plan;
    this.#anchorsOf = anchorsOf;
    this.#drafts = new Map(plan.site.heldBack.map(({ name, file }) => [pagePath(name), file]));
  }

  /** `written` is the URL as its writer knows it. */
  faultIn(url: string, page: SitePath, written: string): Fault | null {
    const target = targetOf(url, page, this.#plan.settings.url);
    const link = `“${percentDecode(written)}”`;
    if (target === null) return this.#strayed(url, link);
    const output = this.#served(target);
    if (!output) return this.#missing(target, link);

    const anchor = percentDecode(/#(.*)/s.exec(url)?.[1] ?? "").replace(/:~:.*/s, "");
    const anchors = output.kind === "redirect" ? null : this.#anchorsOf(output);
    if (!anchors || /^(?:top)?$/i.test(anchor) || anchors.has(anchor)) return null;
    const meant = nearMiss(anchor, anchors);
    return {
      cause: `${link} leads nowhere: ${output.path} has no heading or element with the id “${anchor}”.`,
      remedy: meant ? `Did you mean #${meant}?` : "Correct the part after “#”, or remove it.",
    };
  }

  #served(target: string): Output | null {
    return this.#plan.find(target) ?? this.#plan.find(posix.join(target, "index.html"));
  }

  #missing(target: string, link: string): Fault {
    const draft = this.#drafts.get(target);
    if (draft)
      return { cause: `${link} leads to ${draft}, which is a draft.`, remedy: "Publish it, or remove the link." };
    if (!this.#suggestions.has(target) && this.#suggestions.size < MOST_SUGGESTIONS) {
      const paths = this.#plan.outputs.map(({ path }) => path);
      const namesake = paths.find((path) =>
        [target, `${target}.html`].some((it) => posix.basename(it) === posix.basename(path)),
      );
      this.#suggestions.set(target, namesake ?? nearMiss(target, paths));
    }
    const meant = this.#suggestions.get(target);
    return {
      cause: `${link} leads nowhere: the site has no ${target}.`,
      remedy: meant ? `Did you mean ${meant}?` : "Correct the link, or add the file.",
    };
  }

  /** A link may well go to another part of the host, but not if the site has the very file. */
  #strayed(url: string, link: string): Fault | null {
    const { path } = splitReference(url);
    if (isExternal(url) || path === "/" || !this.#served(path.replace(/^(?:\.\.)?\/(?:\.\.\/)*/, ""))) return null;
    const base = basePathOf(this.#plan.settings.url);
    return {
      cause: `${link} leads outside the site, which is under ${base}.`,
      remedy: `Start it with ${base}, or make it relative.`,
    };
  }
}
