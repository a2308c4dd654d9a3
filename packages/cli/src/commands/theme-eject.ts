import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { nearMiss } from "@mismiy/core";
import { createFile } from "@mismiy/import/internal";
import { describeSite, readThemeContents } from "@mismiy/site";
import type { Call } from "../call.ts";
import type { Run } from "../command.ts";
import { fileExistsError } from "../file-exists-error.ts";

export const run: Run = (call, terminal) => {
  const named = describeSite().theme ?? undefined;
  const theme = call.value("theme") ?? named;
  const { files } = readThemeContents({ theme });
  const names = [...files.keys()].sort();
  const wanted = call.operands.length > 0 ? call.operands.map((operand) => findThemeFile(operand, names, call)) : names;
  if (call.flag("list")) {
    terminal.result(wanted.join("\n"));
    return 0;
  }

  const kept: string[] = [];
  for (const name of new Set(wanted)) {
    const [part = "", ...rest] = name.split("/");
    const path = join(call.value(`${part}-dir`) ?? part, ...rest);
    if (createFile(path, readFileSync(files.get(name) ?? ""))) terminal.result(path);
    else kept.push(path);
  }
  if (call.operands.length > 0 && kept.length > 0)
    throw fileExistsError(kept, "Edit it, or remove it to get the theme's again.");
  for (const path of kept) terminal.info(`Kept ${path}, which was already there`);
  if (theme !== named)
    terminal.info(
      `The theme's wording and other params are not files. To have them, add this to META.yaml:\ntheme: "${theme}"`,
    );
  return 0;
};

/** `templates/partials/footer.html` may be given as that, as `partials/footer.html` or as `footer.html`. */
function findThemeFile(operand: string, names: readonly string[], call: Call): string {
  const exact = names.find((name) => name === operand || name.slice(name.indexOf("/") + 1) === operand);
  const matches = exact ? [exact] : names.filter((name) => name.endsWith(`/${operand}`));
  if (matches.length === 1 && matches[0]) return matches[0];
  if (matches.length > 1) throw call.usageError(`“${operand}” could be ${matches.join(" or ")}.`);
  const bases = names.map((name) => basename(name));
  const meant = nearMiss(operand, bases) ?? nearMiss(`${operand}.html`, bases);
  throw call.usageError(
    `The theme has no “${operand}”. ${meant ? `Did you mean “${meant}”?` : `It has:\n  ${names.join("\n  ")}`}`,
  );
}
