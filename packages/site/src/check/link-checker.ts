import { posix } from "node:path";
import { basePathOf, isExternal, nearMiss, percentDecode, type SitePath, splitReference } from "@mismiy/core";
import { targetOf } from "../plan/links.ts";
import type { Output } from "../plan/output.ts";
import type { Plan } from "../plan/plan.ts";
import { REDIRECT } from "../plan/redirects.ts";

export interface Fault {
  readonly cause: string;
  readonly remedy: string;
}

// Looking for a near miss takes time in proportion to the site, so a site full of broken links goes without.
const MOST_SUGGESTIONS = 50;

/** Decides whether a URL leads somewhere. Nothing is fetched: a link to another site always passes. */
export class LinkChecker {
  readonly #plan: Plan;
  readonly #anchorsOf: (output: Output) => ReadonlySet<string> | null;
  readonly #drafts: ReadonlyMap<string, string>;
  readonly #suggestions = new Map<string, string | null>();

  constructor(plan: Plan, anchorsOf: (output: Output) => ReadonlySet<string> | null) {
    this.#plan = plan;
    this.#anchorsOf = anchorsOf;
    this.#drafts = new Map(
      plan.site.heldBack.flatMap(
        ({ address, file }) =>
          [
            [address.path, file],
            [percentDecode(address.href), file],
          ] as const,
      ),
    );
  }

  /** `written` is the URL as its writer knows it. */
  faultIn(url: string, page: SitePath, written: string): Fault | null {
    const target = targetOf(url, page, this.#plan.settings.url);
    const link = `“${percentDecode(written)}”`;
    if (target === null) return this.#leavesSite(url, link);
    const output = this.#plan.resolve(target);
    if (!output) return this.#missing(target, link);

    const anchor = percentDecode(/#(.*)/s.exec(url)?.[1] ?? "").replace(/:~:.*/s, "");
    const anchors = output.type === REDIRECT ? null : this.#anchorsOf(output);
    if (!anchors || /^(?:top)?$/i.test(anchor) || anchors.has(anchor)) return null;
    const meant = nearMiss(anchor, anchors);
    return {
      cause: `${link} leads nowhere: ${output.path} has no heading or element with the id “${anchor}”.`,
      remedy: meant ? `Did you mean #${meant}?` : "Correct the part after “#”, or remove it.",
    };
  }

  #missing(target: string, link: string): Fault {
    const draft = this.#drafts.get(target);
    if (draft)
      return { cause: `${link} leads to ${draft}, which is a draft.`, remedy: "Publish it, or remove the link." };
    if (!this.#suggestions.has(target) && this.#suggestions.size < MOST_SUGGESTIONS) {
      const paths = this.#plan.outputs.map(({ path }) => path);
      const sameName = paths.find((path) =>
        [target, `${target}.html`].some((it) => posix.basename(it) === posix.basename(path)),
      );
      this.#suggestions.set(target, sameName ?? nearMiss(target, paths));
    }
    const meant = this.#suggestions.get(target);
    return {
      cause: `${link} leads nowhere: the site has no ${target}.`,
      remedy: meant ? `Did you mean ${meant}?` : "Correct the link, or add the file.",
    };
  }

  /** A link to another part of the host is fine, unless the site has a file of that path, which is then what was meant. */
  #leavesSite(url: string, link: string): Fault | null {
    const { path } = splitReference(url);
    if (isExternal(url) || path === "/" || !this.#plan.resolve(path.replace(/^(?:\.\.)?\/(?:\.\.\/)*/, "")))
      return null;
    const base = basePathOf(this.#plan.settings.url);
    return {
      cause: `${link} leads outside the site, which is under ${base}.`,
      remedy: `Start it with ${base}, or make it relative.`,
    };
  }
}
