import { describeSite } from "@mismiy/site";
import type { Run } from "../command.ts";
import { alreadyThere, createFile } from "../create-file.ts";
import { slugOf, sourceText, today } from "../source-text.ts";

export const run: Run = (call, terminal) => {
  const title = call.operands.join(" ").replace(/\s+/g, " ").trim();
  if (title === "") throw call.wrong("The title is empty.");
  const slug = slugOf(title) || "untitled";
  // The site's own day, or the post could be held back as not yet due.
  const file = call.flag("page") ? `pages/${slug}.md` : `posts/${today(describeSite().timeZone)}-${slug}.md`;
  if (!createFile(file, sourceText({ title }, ""))) throw alreadyThere([file], "Edit it, or choose another title.");
  terminal.result(file);
  return 0;
};
