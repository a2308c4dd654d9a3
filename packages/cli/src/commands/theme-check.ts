import { existsSync } from "node:fs";
import { checkTheme, describeSite } from "@mismiy/site";
import type { Run } from "../command.ts";
import { verdict } from "../wording.ts";

export const run: Run = async (call, terminal) => {
  const [named] = call.operands;
  // A folder that is here comes before a package of the same name.
  const theme =
    named && /^[\w@]/.test(named) && existsSync(`./${named}`) ? `./${named}` : (named ?? describeSite().theme ?? ".");
  const warnings = await checkTheme(theme);
  terminal.problems(warnings);
  terminal.news(`Checked the theme ${named ?? (theme === "." ? "in this folder" : theme)}: ${verdict(warnings)}.`);
};
