import type { Problem } from "@mismiy/core";

export { readThemeContents, type ThemeContents } from "./files.ts";

/**
 * Tries a theme, given by path or package name from `root`, on sites made to catch it out. Resolves to the warnings,
 * or rejects with a BuildError.
 */
export async function checkTheme(theme: string, root = process.cwd()): Promise<Problem[]> {
  return (await import("./check.ts")).tryTheme(theme, root);
}
