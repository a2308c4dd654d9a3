import { existsSync } from "node:fs";
import { checkTheme, describeSite } from "@mismiy/site";
import type { Run } from "../command.ts";
import { warningSummary } from "../wording.ts";

export const run: Run = async (call, terminal) => {
  const [named] = call.operands;
  // A local folder takes precedence over a package of the same name.
  const theme =
    named && /^[\w@]/.test(named) && existsSync(`./${named}`) ? `./${named}` : (named ?? describeSite().theme ?? ".");
  const warnings = await checkTheme(theme);
  terminal.problems(warnings);
  terminal.info(
    `Checked the theme ${named ?? (theme === "." ? "in this folder" : theme)}: ${warningSummary(warnings)}.`,
  );
};
