import { Report } from "@mismiy/core";
import { SiteLoader } from "./loader.ts";
import { type BuildOptions, checkOptions } from "./options.ts";

/** What a site already has, for a program that adds to it. */
export interface Inventory {
  /** Every post and page that can be read, drafts included. A page has an id only if its file gives one. */
  readonly articles: readonly {
    readonly file: string;
    readonly title: string;
    readonly id: string | null;
    readonly hasOwnId: boolean;
  }[];
  /** The path of every file that a build with drafts would write. */
  readonly paths: readonly string[];
}

/** Never fails for a mistake in the site, and writes nothing. */
export async function readInventory(options: BuildOptions = {}): Promise<Inventory> {
  checkOptions(options);
  const { site, outputs } = (await new SiteLoader({ ...options, drafts: true }).load(new Report(), "to read")).plan;
  return {
    articles: site.shown.map(({ file, title, id, ownId }) => ({
      file,
      title,
      id: ownId?.id ?? id,
      hasOwnId: ownId !== null,
    })),
    paths: outputs.map(({ path }) => path),
  };
}
