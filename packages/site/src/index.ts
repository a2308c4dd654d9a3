export type { Problem } from "@mismiy/core";
export type { MarkdownPlugin } from "@mismiy/render";
export { Builder, type BuildResult, build, type CheckOptions } from "./builder.ts";
export { describeSite, type SiteDescription } from "./describe.ts";
export { BuildError, OptionError } from "./errors.ts";
export type { BuildOptions, Progress } from "./options.ts";
export type { Preview, PreviewFile } from "./preview.ts";
export type { HeldBack, Summary } from "./summary.ts";
export type { WatchList } from "./watch-list.ts";
