import { AtomError, type Problem as FeedProblem } from "@mismiy/atom";
import type { Problem } from "@mismiy/core";
import { TemplateError } from "@mismiy/render";
import { BuildError } from "../errors.ts";
import type { Rendered } from "./output.ts";
import type { Plan } from "./plan.ts";

/** Renders an output whose `needs` are loaded. A mistake that only shows now becomes a BuildError. */
export function render(output: Rendered, plan: Plan): string {
  try {
    return output.render();
  } catch (error) {
    if (error instanceof TemplateError) throw new BuildError([error.problem]);
    if (error instanceof AtomError) throw new BuildError(error.problems.map((it) => sourceOf(it, output, plan)));
    throw error;
  }
}

/** Traces a problem in a feed back to the post or the META.yaml that causes it. */
export function sourceOf({ severity, path, message, rfc, section }: FeedProblem, feed: Rendered, plan: Plan): Problem {
  const [, entry, field = path] = /^entries\[(\d+)\]\.?(.*)/.exec(path) ?? [];
  const post = feed.needs[Number(entry)];
  if (post?.blank && field === "summary") {
    const remedy = "Write some, or add a “summary:” line.";
    return { severity, file: post.file, line: null, cause: "The post has no text for feed readers to show.", remedy };
  }
  const subject = `${post ? "Its feed entry" : "The feed"}${field && `'s ${field}`}`;
  return {
    severity,
    file: post?.file ?? plan.settings.metaFile,
    line: null,
    cause: `${subject} ${message}${rfc ? ` (RFC ${rfc} §${section})` : ""}.`,
    remedy: "Change the file to meet that rule.",
  };
}
