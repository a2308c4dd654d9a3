import { describeSite } from "@mismiy/site";
import type { Run } from "../command.ts";
import { alreadyThere, createFile } from "../create-file.ts";
import { namesInPosts } from "../posts-folder.ts";
import { slugOf, sourceText, wallClock } from "../source-text.ts";

export const run: Run = (call, terminal) => {
  const title = call.operands.join(" ").replace(/\s+/g, " ").trim();
  if (title === "") throw call.wrong("The title is empty.");
  const slug = slugOf(title) || "untitled";
  const { file, published } = call.flag("page") ? { file: `pages/${slug}.md`, published: undefined } : post(slug);
  if (!createFile(file, sourceText({ title, published }, ""))) {
    throw alreadyThere([file], "Edit it, or choose another title.");
  }
  terminal.result(file);
  return 0;
};

function post(slug: string): { file: string; published: string | undefined } {
  // The site's own day, or the post could be held back as not yet due.
  const [day, time] = wallClock(describeSite().timeZone);
  // Without a time, the posts of one day would go by name.
  const isSecond = namesInPosts().some((name) => name.startsWith(day));
  return { file: `posts/${day}-${slug}.md`, published: isSecond ? `${day} ${time}` : undefined };
}
