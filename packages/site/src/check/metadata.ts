// Values that a build accepts, and that are probably not what the writer meant.

import { isTagUri } from "@mismiy/atom/internal";
import { type DraftReason, formatMoment, type Report } from "@mismiy/core";
import { withCommas } from "@mismiy/core/internal/messages";
import { languageKeysOf, ownLanguageOf } from "@mismiy/render/internal";
import type { LoadedSite } from "../outputs/loaded-site.ts";
import type { Plan } from "../plan/plan.ts";
import type { Article } from "../sources/article.ts";
import { placeOfKey, sourceText } from "./source-text.ts";

const DAY = 24 * 60 * 60 * 1000;

export function checkIds(site: LoadedSite, report: Report): void {
  const { settings, site: contents } = site.plan;
  const isBad = (id: string): boolean => /^tag:/i.test(id) && !isTagUri(id);
  const cause = (id: string): string => `The id “${id}” lacks the domain and date of a tag URI (RFC 4151 §2.1).`;
  const remedy = "If it is not yet published, write one like tag:example.org,2024:name. Otherwise keep it.";
  if (isBad(settings.id)) {
    const file = settings.folders.find(({ metaFile }) => sourceText(site, metaFile).includes(settings.id))?.metaFile;
    report.warn(file ? placeOfKey(site, file, "id") : { file: "--feed-id", line: null }, cause(settings.id), remedy);
  }
  for (const { ownId, file, kind } of contents.shown) {
    if (kind === "post" && ownId && isBad(ownId.id)) report.warn({ file, line: ownId.line }, cause(ownId.id), remedy);
  }
}

/** A blog about programming may use the key on every post, for something else, so there is only one warning. */
export function checkLanguages(site: LoadedSite, report: Report): void {
  const keyOf = (article: Article): string | undefined => languageKeysOf(article).find((key) => article.custom[key]);
  const [first, ...others] = site.plan.site.shown.filter((article) => keyOf(article) && !ownLanguageOf(article));
  const key = first && keyOf(first);
  if (!first || !key) return;
  const more = others.length > 0 ? ` The same goes for ${withCommas(others.length)} more.` : "";
  report.warn(
    placeOfKey(site, first.file, key),
    `“${key}” is not the tag of a known language, so this page stays in the site's language.${more}`,
    "Write a tag like de or pt-BR. If the key is for your own templates, it can stay.",
  );
}

export function checkUpdated(
  site: LoadedSite,
  { file, published, updated }: Article,
  now: number,
  report: Report,
): void {
  if (!updated) return;
  // A day's grace allows for time zones, and a year's for a post that was finished long before it came out.
  const isAhead = updated.instant > Math.max(now, published?.instant ?? now) + DAY;
  const isBehind = published !== null && updated.instant < published.instant - 366 * DAY;
  if (!isAhead && !isBehind) return;
  const why = isAhead ? "is in the future" : "is over a year before it was published";
  report.warn(
    placeOfKey(site, file, "updated", "lastmod", "last_modified_at"),
    `The date of its last update, ${formatMoment(updated).slice(0, 10)}, ${why}.`,
    "Correct it, or remove the line. Feed readers use it to tell what has changed.",
  );
}

export function checkAccents({ file, name, address, kind, ownId }: Article, report: Report): void {
  if (name === name.normalize()) return;
  const affected = [address.path !== address.path.normalize() && "address", kind === "post" && !ownId && "id"];
  if (!affected.some(Boolean)) return;
  report.warn(
    { file, line: null },
    `Its name has decomposed characters (Unicode NFD), so its ${affected.filter(Boolean).join(" and ")} will change if a tool composes them, as Git on macOS does.`,
    `Rename it, typing “${name.normalize()}” afresh. If it is published, keep its id with “id:” and its address with “aliases:”.`,
  );
}

export function checkEnclosures({ content }: Plan, article: Article, report: Report): void {
  const resolved = content.enclosures(article);
  // One that was not found has its own error, and leaves the two lists out of step.
  if (resolved.length !== article.enclosures.length) return;
  for (const [at, { target, line }] of article.enclosures.entries()) {
    if (resolved[at]?.length !== 0) continue;
    const remedy = "Copy the file again, or remove the “enclosure:” line.";
    report.warn({ file: article.file, line }, `The enclosure “${target}” is an empty file.`, remedy);
  }
}

const REASONS: Readonly<Record<DraftReason, readonly [why: string, remedy: string]>> = {
  undated: ["with no date", "Give a post a “published:” line, or start its name with the date."],
  marked: ["marked as a draft", "Remove “draft: true” or “published: false” from a post that is ready."],
  scheduled: ["dated in the future", "Check the dates, or look ahead with --as-of."],
};

export function checkHasPosts({ site, settings }: Plan, report: Report): void {
  const held = site.heldBack.filter(({ kind }) => kind === "post");
  if (held.length === 0 || site.shown.some(({ kind }) => kind === "post")) return;
  const groups = Object.entries(REASONS)
    .map(([reason, [why, remedy]]) => ({
      why,
      remedy,
      count: held.filter((it) => site.drafts.get(it) === reason).length,
    }))
    .filter(({ count }) => count > 0);
  const counts = groups.map(({ count, why }) => `${withCommas(count)} ${why}`).join(", ");
  const subject = held.length === 1 ? "its only one is" : `all ${withCommas(held.length)} are`;
  report.warn(
    { file: settings.folders.find(({ kind }) => kind === "post")?.metaFile ?? settings.metaFile, line: null },
    `The site shows no posts, because ${subject} held back: ${counts}.`,
    groups.map(({ remedy }) => remedy).join(" "),
  );
}
