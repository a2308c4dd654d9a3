import { isWithin } from "@mismiy/core";
import { BuildError } from "@mismiy/site";
import { realPathOf } from "@mismiy/site/internal";
import { GENERATORS } from "./generators/index.ts";
import type { OldBlog } from "./old-blog.ts";

/** Reads another generator's site. `name` is the folder as the user gave it, and `root` is the new site's. */
export async function readFolder(
  folder: string,
  name: string,
  root: string,
  url: string | undefined,
): Promise<OldBlog> {
  const refusal = (cause: string, remedy: string): BuildError =>
    new BuildError([{ severity: "error", file: name, line: null, cause, remedy }]);
  if (isWithin(realPathOf(folder), realPathOf(root))) {
    throw refusal("The new site would be written inside the old one.", "Run the import in an empty folder beside it.");
  }
  const [best] = GENERATORS.map((generator) => ({ generator, certainty: generator.recognise(folder) })).sort(
    (a, b) => b.certainty - a.certainty,
  );
  if (!best || best.certainty === 0) {
    const names = GENERATORS.map((generator) => generator.name).join(", ");
    throw refusal(
      `It is not a site of a generator that Mismiy knows (${names}).`,
      "Name the folder that has the old blog's settings file.",
    );
  }
  return best.generator.read(folder, url);
}
