import { createFile, namesInPosts, slugOf, sourceText } from "@mismiy/import/internal";
import { describeSite } from "@mismiy/site";
import type { Run } from "../command.ts";
import { stopIfInsideSite } from "../enclosing-site.ts";
import { fileExistsError } from "../file-exists-error.ts";
import { wallClock } from "../wall-clock.ts";

export const run: Run = (call, terminal) => {
  const title = call.operands.join(" ").replace(/\s+/g, " ").trim();
  if (title === "") throw call.usageError("The title is empty.");
  stopIfInsideSite("new");
  const slug = slugOf(title) || "untitled";
  const { file, published } = call.flag("page")
    ? { file: `pages/${slug}.md`, published: undefined }
    : newPostFile(slug);
  if (!createFile(file, sourceText({ title, published }, ""))) {
    throw fileExistsError([file], "Edit it, or choose another title.");
  }
  terminal.result(file);
  return 0;
};

function newPostFile(slug: string): { file: string; published: string | undefined } {
  // Use the date in the site's time zone. The machine's date could be later, and the post would be held back.
  const [day, time] = wallClock(describeSite().timeZone);
  // Posts of one day are ordered by name unless they have a time, so a second post gets one.
  const isSecond = namesInPosts(".").some((name) => name.startsWith(day));
  return { file: `posts/${day}-${slug}.md`, published: isSecond ? `${day} ${time}` : undefined };
}
