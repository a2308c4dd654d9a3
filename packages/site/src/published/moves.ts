import { type Problem, percentDecode } from "@mismiy/core";
import { withCommas } from "@mismiy/core/internal/messages";
import { FEED_PATH } from "../plan/feed-paths.ts";
import { targetOf } from "../plan/links.ts";
import type { Plan } from "../plan/plan.ts";
import type { PublishedFeed } from "./entries.ts";

// Beyond this many, the cause is a changed pattern, and one list is easier to use than a warning for each post.
const MOST_SEPARATE = 5;

/** Warns of each published post that has a new address, if nothing is left at its old one. */
export function findMovedPosts(plan: Plan, published: PublishedFeed): Problem[] {
  const { url, metaFile } = plan.settings;
  const byId = new Map(plan.site.shown.map((article) => [article.id, article]));
  const moves = published.entries.flatMap(({ id, link }) => {
    const post = byId.get(id);
    if (!post || link === null || link === post.address.href) return [];
    const oldPath = targetOf(link, FEED_PATH, url);
    if (oldPath === null || link.includes("?") || plan.resolve(oldPath)) return [];
    return [{ file: post.file, from: yamlPath(oldPath), to: yamlPath(percentDecode(post.address.href)) }];
  });

  if (moves.length <= MOST_SEPARATE) {
    return moves.map(({ file, from, to }) => ({
      severity: "warning",
      file,
      line: null,
      cause: `Its address has changed from ${from} to ${to}, so links to it will break.`,
      remedy: `To keep them working, add the old one to its metadata:\naliases: ${from}`,
    }));
  }
  const cause = `The addresses of ${withCommas(moves.length)} posts have changed, so links to them will break.`;
  const lines = moves.map(({ from, to }) => `\n  ${from}: ${to}`).join("");
  const remedy = `To keep them working, add these lines to the file:\nredirects:${lines}`;
  return [{ severity: "warning", file: metaFile, line: null, cause, remedy }];
}

/** A path from the site's root, with whatever YAML or a list of aliases would misread percent-encoded. */
function yamlPath(path: string): string {
  return `/${path.replace(/[\s#?%:,]/g, encodeURIComponent)}`;
}
