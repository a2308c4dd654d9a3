import { type ImportResult, importBlog } from "@mismiy/import";
import { counted } from "@mismiy/import/internal";
import type { Run } from "../command.ts";
import { baseOption } from "../feed/input.ts";

export const run: Run = async (call, terminal) => {
  const [input = "-"] = call.operands;
  const options = { base: baseOption(call), onProgress: terminal.progress };
  const result = await importBlog(input === "-" ? process.stdin : input, options);
  if (result.created.includes("posts/META.yaml")) terminal.info("Created posts/META.yaml");
  terminal.problems(result.warnings);
  terminal.info(summaryOf(result));
  return result.complete ? 0 : 1;
};

function summaryOf({ posts, pages, drafts, alreadyThere, leftOut }: ImportResult): string {
  const others = Object.entries(leftOut).map(([kind, count]) => counted(count, kind));
  return [
    `Imported ${counted(posts, "post")} and ${counted(pages, "page")}${drafts > 0 ? `, ${drafts} of them as drafts` : ""}.`,
    alreadyThere > 0 && `Already here: ${alreadyThere.toLocaleString("en")}.`,
    others.length > 0 && `Left out: ${others.join(", ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
